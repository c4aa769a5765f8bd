namespace TinyLean.Elaboration.Do;

/// <summary>What can be wrong with a <c>do</c> block, in terms of its statements.</summary>
internal static class DoProblems
{
    public static Problem NoMonad(Scope scope, Value type) =>
        Problems.Expected(scope, "a monad applied to a type, as in 'IO Unit'; for a plain value, write 'Id.run do'", type, "this 'do' block has the wrong type");

    public static Problem UnusedResult(Scope scope, Value type) =>
        Problems.Expected(scope, "Unit; to drop the result, write 'let _ ← …'", type, "the result of this statement is not used");

    public static Problem NoAction(Scope scope, Value want, Value got, bool isLast) => Problems.Mismatch(
        scope, want, got, $"this is a plain value, where an action is needed; write {(isLast ? "'return' before it" : "'let … := …' to name it")}");

    public static Problem NoResult(Scope scope, string what, Value want, Value unit) =>
        Problems.Mismatch(scope, want, unit, $"{what} gives no result, but one is needed here");

    public static Problem NotMutable(string name) =>
        Misplaced($"'{name}' cannot be reassigned: only a variable declared with 'let mut' in this 'do' block can be");

    public static Problem NotAssignable() => Misplaced("only a variable, or a pattern of variables, can be assigned to");

    public static Problem HidesMutable(string name) =>
        Misplaced($"'{name}' is a mutable variable, and cannot be declared again; to reassign it, write '{name} := …'");

    public static Problem OutsideLoop(JumpKind kind) => Misplaced($"'{(kind is JumpKind.Break ? "break" : "continue")}' is not inside a loop");

    public static Problem LeavesFinally() => Misplaced("'finally' can neither reassign variables nor be left by 'return', 'break' or 'continue'");

    public static Problem MisplacedAction() =>
        Misplaced("'←' can be used only in a statement of a 'do' block, and not inside a function, or a branch of an 'if' or a match, that the statement holds");

    public static Problem ProofInLaterCollection() => Misplaced("only the first collection of a 'for' can give a proof of membership");

    public static Problem Unreachable() => new("do", _ => "this statement is never reached", Severity.Warning);

    private static Problem Misplaced(string message) => new("do", _ => message);
}
