namespace Headroom;

/// <summary>A risk that is a sum over slots, each of which depends only on the machines that are out in it.</summary>
internal interface ISlotRisk
{
    /// <summary>Puts every machine back in service.</summary>
    void Clear();

    /// <summary>
    /// Takes a machine of one of the <see cref="ScheduleProblem.Units"/> out in a slot, or with -1 brings it back.
    /// </summary>
    void Take(int unit, int slot, int sign);

    /// <summary>The risk of a slot; infinite if it may not be found out.</summary>
    double At(int slot);
}
