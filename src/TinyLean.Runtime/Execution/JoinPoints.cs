namespace TinyLean.Runtime.Execution;

/// <summary>A local function is a join point if it is only ever called last, with all its arguments. A call of one is a jump.</summary>
internal sealed class JoinPoints
{
    private readonly Dictionary<Code.Let, bool> known = [];

    public bool Binds(Code.Let let)
    {
        if (!known.TryGetValue(let, out var isJoinPoint))
        {
            known[let] = isJoinPoint = let.Value is Code.Lambda lambda
                && OnlyJumpsTo(let.Temporary, lambda.Parameters.Length, let.Body, isLast: true)
                && (lambda.Self is null || OnlyJumpsTo(lambda.Self, lambda.Parameters.Length, lambda.Body, isLast: true));
        }

        return isJoinPoint;
    }

    private bool OnlyJumpsTo(Temporary function, int arity, Code code, bool isLast)
    {
        Budget.Spend();
        return code switch
        {
            Code.Use use => use.Temporary != function,
            Code.Apply { Callee: Code.Use use } call when use.Temporary == function =>
                isLast && call.Arguments.Length == arity && Array.TrueForAll(call.Arguments, Inside),
            Code.Let { Value: Code.Lambda lambda } let =>
                OnlyJumpsTo(function, arity, lambda.Body, isLast && Binds(let)) && Last(let.Body),
            Code.Let let => Inside(let.Value) && Last(let.Body),
            Code.Switch choice => Inside(choice.Scrutinee) && Array.TrueForAll(choice.Branches, Last),
            _ => Array.TrueForAll(code.Children, Inside),
        };

        bool Last(Code part) => OnlyJumpsTo(function, arity, part, isLast);

        bool Inside(Code part) => OnlyJumpsTo(function, arity, part, isLast: false);
    }
}
