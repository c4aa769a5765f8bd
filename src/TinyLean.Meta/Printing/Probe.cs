namespace TinyLean.Meta.Printing;

/// <summary>
/// Questions about types that decide how a term looks. None is worth waiting for, so each has little fuel and a safe answer.
/// </summary>
internal static class Probe
{
    private const int Fuel = 5_000;

    public static T Ask<T>(Func<T> question, T otherwise)
    {
        try
        {
            return Budget.Run(Fuel, question, CancellationToken.None);
        }
        catch (LimitException)
        {
            return otherwise;
        }
    }

    public static bool IsProposition(Value? type) => Ask(() => Typing.IsProposition(type), false);

    public static bool IsProof(Piece piece) => Ask(() => Erasure.IsProof(piece.Value), false);

    public static bool Mentions(Piece piece, Variable variable) =>
        Ask(() => piece.Value.Mentions(head => head == variable), true);
}
