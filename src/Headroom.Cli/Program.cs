using System.Runtime.InteropServices;
using System.Text;
using Headroom.Cli;

UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = utf8;

// CommandLine.Run flushes both. They are not disposed, since that would repeat a write that has failed and been reported.
StreamWriter output = new(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14);
StreamWriter error = new(Console.OpenStandardError(), utf8) { AutoFlush = true };

// Ctrl-C asks the work to stop, and another a second later ends the process. Launchers may deliver one press twice.
CancellationTokenSource interrupt = new();
long firstPress = 0;
using PosixSignalRegistration handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    Interlocked.CompareExchange(ref firstPress, Environment.TickCount64, 0);
    signal.Cancel = Environment.TickCount64 - firstPress < 1000;
    interrupt.Cancel();
});

bool isTerminal = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
return CommandLine.Run(args, new(output, error, isTerminal), interrupt.Token);
