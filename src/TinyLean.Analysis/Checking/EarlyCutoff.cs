namespace TinyLean.Analysis;

internal static class EarlyCutoff
{
    public static Outcome Apply(Outcome previous, Outcome next) => next;
}
