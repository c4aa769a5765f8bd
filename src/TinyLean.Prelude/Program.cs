using TinyLean.Prelude;

const int StackSize = 256 << 20;

var isTolerant = args.Contains("--tolerant");
var paths = Array.FindAll(args, argument => argument != "--tolerant");
if (paths is not ([_] or [_, _]))
{
    Console.Error.WriteLine("usage: TinyLean.Prelude FOLDER [IMAGE] [--tolerant]");
    Console.Error.WriteLine(
        "Checks the files that FOLDER/Order.txt lists, strictly, "
        + "and writes their image if they are clean or --tolerant is given.");
    return 2;
}

var status = 0;
var thread = new Thread(() => status = Compile(), StackSize);
thread.Start();
thread.Join();
return status;

int Compile()
{
    var checker = new PreludeChecker(isTolerant ? Console.Out : Console.Error);
    checker.CheckFolder(paths[0]);
    Console.WriteLine($"{checker.Modules.Count} modules, {checker.ProblemCount} problems");
    if (checker.ProblemCount > 0 && !isTolerant)
    {
        Console.Error.WriteLine("The prelude has problems. To build all the same, set TolerantPrelude=true.");
        return 1;
    }

    if (paths is [_, var image])
    {
        File.WriteAllBytes(image + ".partial", ImageWriter.Write(checker.Modules));
        File.Move(image + ".partial", image, overwrite: true);
    }

    return 0;
}
