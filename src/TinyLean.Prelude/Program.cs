using TinyLean.Prelude;

if (BuildOptions.Parse(args) is not { } options)
{
    Console.Error.WriteLine(BuildOptions.Usage);
    return 2;
}

var build = new PreludeBuild(options, Console.Out, options.IsTolerant ? Console.Out : Console.Error);
if (!build.Run())
{
    Console.Error.WriteLine("The prelude has problems. To build all the same, set TolerantPrelude=true.");
    return 1;
}

return 0;
