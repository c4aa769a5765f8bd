namespace TinyLean.Runtime.Compilation;

/// <summary>
/// A function that only chooses among its arguments, as <c>ite</c>, <c>and</c> and <c>Option.getD</c> do, must not evaluate
/// those that it does not choose. Lean marks such functions <c>macro_inline</c>; here they are known by their shape.
/// </summary>
internal static class Laziness
{
    /// <summary>Whether a parameter is used once, in a branch, so that its argument can be put there.</summary>
    public static bool IsLazy(Procedure procedure, int position) =>
        procedure.Source is Code.Lambda lambda && position < lambda.Parameters.Length && lambda.Parameters[position] is { Uses: 1 } temporary
        && procedure.IsWorthInlining(knowsFunction: false) && IsInBranch(lambda.Body, temporary, isConditional: false)
        && !procedure.IsDictionary;

    private static bool IsInBranch(Code code, Temporary temporary, bool isConditional) => code switch
    {
        Code.Use use => isConditional && use.Temporary == temporary,
        Code.Lambda => false,
        Code.Switch choice => IsInBranch(choice.Scrutinee, temporary, isConditional)
            || Array.Exists(choice.Branches, branch => IsInBranch(branch, temporary, isConditional: true)),
        Code.Apply { Callee: Code.Lambda { Self: null } arm } call when call.Arguments.Length >= arm.Parameters.Length =>
            call.Arguments.Append(arm.Body).Any(part => IsInBranch(part, temporary, isConditional)),
        Code.Apply { Callee: Code.Global callee } call => call.Arguments.Index().Any(argument =>
            IsInBranch((argument.Item as Code.Lambda)?.Body ?? argument.Item, temporary, isConditional: true)
            && (IsInBranch(argument.Item, temporary, isConditional) || IsLazy(callee.Procedure, argument.Index))),
        _ => Array.Exists(code.Children, child => IsInBranch(child, temporary, isConditional)),
    };
}
