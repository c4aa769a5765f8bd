namespace TinyLean.Elaboration.Queries;

/// <summary>
/// A CEK machine. Its continuation is a stack on the heap, so deep recursion costs no native stack and a tail call costs none
/// at all. It is strict, except in the arguments that the compiler marks as lazy.
/// </summary>
internal sealed class Machine
{
    private const int MaximumFrames = 1 << 23;

    /// <summary>A step here is much cheaper than one of the type checker's, and programs take many more of them.</summary>
    private const int StepsPerUnitOfFuel = 8;

    private readonly Stack<Frame> frames = [];
    private Code? code;
    private Locals locals = Locals.None;
    private Datum result = Datum.Erased;

    private enum Awaiting
    {
        /// <summary>The function for the argument at the index.</summary>
        Function,

        /// <summary>The argument at the index, for the function that is held.</summary>
        Argument,

        /// <summary>A function for the argument that is held.</summary>
        Callee,

        /// <summary>The structure whose field at the index is wanted.</summary>
        Structure,

        /// <summary>The value of the thunk that is held.</summary>
        Update,
    }

    private readonly record struct Frame(
        Awaiting Awaiting, int Index, Datum? Held = null, Code.Apply? Call = null, Locals? Locals = null);

    public static Datum Run(Code code)
    {
        var machine = new Machine { code = code };
        for (var steps = 0L; machine.code is not null || machine.frames.Count > 0; steps++)
        {
            if (steps % StepsPerUnitOfFuel == 0)
            {
                Budget.Spend();
            }

            if (machine.frames.Count > MaximumFrames)
            {
                throw new LimitException(Limit.Stack);
            }

            if (machine.code is { } next)
            {
                machine.Evaluate(next);
            }
            else
            {
                machine.Resume(machine.frames.Pop());
            }
        }

        return machine.result;
    }

    private void Evaluate(Code next)
    {
        switch (next)
        {
            case Code.Apply call when Ready(call.Function, locals) is { } function:
                Pass(function, call, 0, locals);
                break;
            case Code.Apply call:
                frames.Push(new(Awaiting.Function, 0, null, call, locals));
                code = call.Function;
                break;
            case Code.Local local:
                Force(locals.Drop(local.Index).Value);
                break;
            case Code.Constant constant:
                Force(constant.Value);
                break;
            case Code.Primitive primitive:
                Force(primitive.Run(locals));
                break;
            case Code.Select select:
                Select(select);
                break;
            case Code.Lambda lambda:
                Force(new Datum.Closure(lambda.Body, locals));
                break;
            case Code.Project project:
                frames.Push(new(Awaiting.Structure, project.Field));
                code = project.Target;
                break;
        }
    }

    private void Resume(Frame frame)
    {
        switch (frame.Awaiting)
        {
            case Awaiting.Function:
                Pass(result, frame.Call!, frame.Index, frame.Locals!);
                break;
            case Awaiting.Argument:
                Enter(frame.Held!, result, frame.Call, frame.Index + 1, frame.Locals);
                break;
            case Awaiting.Callee:
                Enter(result, frame.Held!, null, 0, null);
                break;
            case Awaiting.Structure:
                result = (result as Datum.Data)?.Fields[frame.Index] ?? Datum.Erased;
                break;
            case Awaiting.Update:
                Redirect((Datum.Thunk)frame.Held!, result);
                break;
        }
    }

    /// <summary>Goes on to the argument at the index.</summary>
    private void Pass(Datum function, Code.Apply call, int index, Locals scope)
    {
        if (Argument(call, index, scope) is { } argument)
        {
            Enter(function, argument, call, index + 1, scope);
        }
        else
        {
            frames.Push(new(Awaiting.Argument, index, function, call, scope));
            (code, locals) = (call.Arguments[index], scope);
        }
    }

    /// <summary>Applies a function to one argument, and to as many more of the call's as are ready.</summary>
    private void Enter(Datum function, Datum argument, Code.Apply? call, int index, Locals? scope)
    {
        (code, locals) = function is Datum.Closure closure
            ? (closure.Body, new Locals(argument, closure.Locals))
            : (Code.Erased, Locals.None);
        for (; index < call?.Arguments.Length; index++)
        {
            if (code is not Code.Lambda lambda || Argument(call, index, scope!) is not { } next)
            {
                frames.Push(new(Awaiting.Function, index, null, call, scope));
                return;
            }

            (code, locals) = (lambda.Body, new Locals(next, locals));
        }
    }

    private static Datum? Argument(Code.Apply call, int index, Locals scope) =>
        Ready(call.Arguments[index], scope) ?? (index < call.LazyCount ? new Datum.Thunk(call.Arguments[index], scope) : null);

    /// <summary>The value of code that takes no work.</summary>
    private static Datum? Ready(Code code, Locals scope)
    {
        var value = code switch
        {
            Code.Constant constant => constant.Value,
            Code.Local local => scope.Drop(local.Index).Value,
            Code.Lambda lambda => new Datum.Closure(lambda.Body, scope),
            _ => null,
        };
        return value switch
        {
            Datum.Thunk { Code: Code.Constant { Value: not Datum.Thunk and var done } } => done,
            Datum.Thunk => null,
            _ => value,
        };
    }

    private void Force(Datum value)
    {
        if (value is not Datum.Thunk thunk)
        {
            (code, result) = (null, value);
            return;
        }

        (code, locals) = (thunk.Code, thunk.Locals);
        if (frames.TryPeek(out var top) && top.Awaiting is Awaiting.Update && code is not Code.Constant)
        {
            // Both thunks will have one value. Sharing one frame keeps a loop through `if` in constant space.
            Redirect(thunk, top.Held!);
        }
        else if (code is not Code.Constant)
        {
            frames.Push(new(Awaiting.Update, 0, thunk));
        }
    }

    private static void Redirect(Datum.Thunk thunk, Datum value) =>
        (thunk.Code, thunk.Locals) = (new Code.Constant(value), Locals.None);

    private void Select(Code.Select select)
    {
        var (slots, tree) = (locals.Take(select.Count), select.Tree);
        while (tree is not CaseTree.Leaf)
        {
            (tree, var fields) = tree switch
            {
                CaseTree.Test test when slots[test.Slot] is Datum.Number number =>
                    (number.Value == test.Number ? test.Equal : test.Otherwise, []),
                CaseTree.Split split => Branch(split, slots[split.Slot]),
                _ => throw EvaluationException.NeedsErased(),
            };
            slots = fields.Length == 0 ? slots : [.. slots, .. fields];
        }

        var leaf = (CaseTree.Leaf)tree;
        (code, locals) = (select.Arms[leaf.Arm].Value, locals.Drop(select.Count));
        var bound = 0;
        for (; bound < leaf.Slots.Length && code is Code.Lambda lambda; bound++)
        {
            (code, locals) = (lambda.Body, new Locals(slots[leaf.Slots[bound]], locals));
        }

        for (var index = leaf.Slots.Length - 1; index >= bound; index--)
        {
            frames.Push(new(Awaiting.Callee, 0, slots[leaf.Slots[index]]));
        }
    }

    private static (CaseTree Branch, Datum[] Fields) Branch(CaseTree.Split split, Datum scrutinee)
    {
        var (index, fields) = scrutinee switch
        {
            Datum.Data data => (data.Constructor.Index, data.Fields),
            Datum.Number number => number.Value.IsZero ? (0, []) : (1, [new Datum.Number(number.Value - 1)]),

            // A proof that may be taken apart to give data has one constructor at most.
            _ when split.Type.Constructors is [var only] => (0, [.. Enumerable.Repeat(Datum.Erased, only.FieldCount)]),
            _ => (-1, Array.Empty<Datum>()),
        };
        return ((index < 0 ? null : split.Branches[index])
            ?? throw new EvaluationException("cannot evaluate: reached a case that was proved impossible"), fields);
    }
}
