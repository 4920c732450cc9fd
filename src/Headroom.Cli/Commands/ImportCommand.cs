namespace Headroom.Cli;

internal static class ImportCommand
{
    public static Command Create(string name) => new(name, "Make tables from data that others publish.")
    {
        ImportLoad.Create("load"),
        ImportUnits.Create("units"),
        ImportProfiles.Create("profiles"),
        ImportRtsGmlc.Create("rts-gmlc"),
    };
}
