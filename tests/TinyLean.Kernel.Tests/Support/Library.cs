namespace TinyLean.Kernel.Tests;

/// <summary>The few types that the tests talk about.</summary>
internal static class Library
{
    static Library()
    {
        Nat.IsNatural = true;
        AtMost.IsNaturalOrder = true;
    }

    public static Inductive Nat { get; } = Data(Type0, 0, nat => [nat, Arrow(nat, nat)]).Constant;

    public static Inductive Bool { get; } = Data(Type0, 0, self => [self, self]).Constant;

    public static Inductive Unit { get; } = Data(Type0, 0, self => [self]).Constant;

    public static Inductive False { get; } = Data(Prop, 0, _ => []).Constant;

    public static Inductive True { get; } = Data(Prop, 0, self => [self]).Constant;

    /// <summary><c>True ∨ True</c></summary>
    public static Inductive Either { get; } = Data(Prop, 0, self => [self, self]).Constant;

    /// <summary><c>Nonempty Nat</c></summary>
    public static Inductive Hidden { get; } = Data(Prop, 0, self => [Arrow(Nat, self)]).Constant;

    /// <summary><c>Nat × Nat</c></summary>
    public static Inductive Pair { get; } = Data(Type0, 0, self => [Arrow(Nat, Nat, self)]).Constant;

    public static Inductive List { get; } =
        Data(Arrow(Type0, Type0), 1, list => [Pi(Type0, a => list[a]), Pi(Type0, a => Arrow(a, list[a], list[a]))]).Constant;

    public static Inductive Equality { get; } =
        Data(Pi(Sort(U), a => Arrow(a, a, Prop)), 2, eq => [Pi(Sort(U), a => Pi(a, x => eq[a, x, x]))]).Constant;

    public static Inductive AtMost { get; } = Data(
        Arrow(Nat, Nat, Prop), 1, le => [Pi(Nat, n => le[n, n]), Pi(Nat, n => Pi(Nat, m => Arrow(le[n, m], le[n, Succ(m)])))])
            .Constant;

    public static Core Succ(Core number) => Nat.Make(1)[number];

    public static Core Eq(Core type, Core left, Core right, int level = 1) => At(Equality, level)[type, left, right];

    public static Core Refl(Core type, Core value, int level = 1) => At(Equality.Constructors[0], level)[type, value];

    public static Core Of(Inductive family, params Core[] arguments) => ((Core)family)[arguments];

    /// <summary>Asks the kernel to see by computation that two values are equal.</summary>
    public static Certificate Converts(Core type, Core left, Core right, int level = 1) =>
        Define(Eq(type, left, right, level), Refl(type, left, level));
}
