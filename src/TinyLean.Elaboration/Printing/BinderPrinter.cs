namespace TinyLean.Elaboration;

/// <summary>
/// Prints the forms that bind variables. Their names stay in view until the term that they are part of is printed.
/// </summary>
internal sealed class BinderPrinter(TermPrinter printer)
{
    private readonly List<Group> groups = [];

    /// <summary>
    /// Binders that share a pair of brackets. The type is null where it is not shown, and a plain arrow has no names.
    /// </summary>
    private sealed record Group(List<string> Names, BinderKind Kind, Layout? Type);

    public Phrase Function(Value.Lambda lambda)
    {
        var body = new Piece(lambda);
        while (!printer.IsExhausted && body.As<Value.Lambda>() is { } next)
        {
            body = Bind(next, printer.Style.FunBinderTypes || next.Binder.Kind is BinderKind.Instance, "x");
        }

        return Phrase.Open(
            Layout.Fill(Layout.Join(Layout.Fill(["fun", .. Binders()]), " =>"), printer.Print(body).Layout), Phrase.Maximum);
    }

    public Phrase FunctionType(Value.Pi pi)
    {
        var (body, isProposition) = (new Piece(pi), Probe.IsProposition(pi));
        if (isProposition && !IsArrow(pi, isProposition))
        {
            while (!printer.IsExhausted && body.As<Value.Pi>() is { } next && !IsArrow(next, isProposition))
            {
                body = Bind(next, showsType: true, "a");
            }

            return Quantifier("∀", body);
        }

        while (!printer.IsExhausted && body.As<Value.Pi>() is { } next && IsArrow(next, isProposition) is var isArrow
            && (isArrow || !isProposition))
        {
            body = isArrow ? Assume(next) : Bind(next, showsType: true, "a");
        }

        var result = printer.Print(body).At(Phrase.Arrow);
        return Phrase.Open(Layout.Fill([.. Binders().Select(binder => Layout.Join(binder, " →")), result.Layout]), Phrase.Arrow);
    }

    /// <summary>A constant's type after its name: the named parameters, a colon, and the rest.</summary>
    /// <param name="limit">The most parameters to put before the colon.</param>
    public Layout Signature(string name, Piece type, int limit = int.MaxValue)
    {
        for (; limit > 0 && !printer.IsExhausted && type.As<Value.Pi>() is { } pi
            && (pi.Binder.Name != "_" || pi.Binder.Kind is not BinderKind.Explicit); limit--)
        {
            type = Bind(pi, showsType: true, "a");
        }

        return Layout.Fill(Layout.Join(Layout.Fill([name, .. Binders()]), " :"), printer.Print(type).Layout);
    }

    public Phrase? Exists(Piece predicate)
    {
        Piece? body = null;
        for (var next = predicate; !printer.IsExhausted && next?.As<Value.Lambda>() is { } lambda;
            next = body.AsApplicationOf("Exists", 2)?[1])
        {
            body = Bind(lambda, printer.Style.FunBinderTypes || Probe.IsProposition(lambda.Domain), "x");
        }

        return body is null ? null : Quantifier("∃", body);
    }

    public Phrase? DependentPair(Piece family, string spelling) =>
        family.As<Value.Lambda>() is { } lambda && Bind(lambda, showsType: true, "x") is var body
        ? Phrase.Infix(new(Binders().Single()), spelling, printer.Print(body), 35, Fixity.InfixRight)
        : null;

    public Phrase? Subtype(Piece predicate)
    {
        if (predicate.As<Value.Lambda>() is not { } lambda)
        {
            return null;
        }

        var body = Bind(lambda, printer.Style.FunBinderTypes, "x");
        return new(Layout.Fill(Layout.Join("{ ", Inside(groups[0]), " //"), Layout.Join(printer.Print(body).Layout, " }")));
    }

    public Phrase Let(Term.Let let, Bindings bindings)
    {
        var lines = new List<Layout>();
        var body = new Piece(let, bindings);
        while (!printer.IsExhausted && body.Spine() is ({ Term: Term.Let next } head, []))
        {
            var definition = new Piece(next.Definition, head.Bindings);
            var variable = new Variable(new Binder(next.Name), next.Type.Evaluate(head.Bindings), -1, definition.Value);
            var shown = printer.Print(new Operand(definition, variable.Binder, variable.Type)).Layout;
            body = new Piece(next.Body, new Bindings(variable, head.Bindings));
            lines.Add(Layout.Fill(
                $"{(next.IsHave ? "have" : "let")} {printer.Naming.Bind(variable, body, "x")} :=", Layout.Join(shown, ";")));
        }

        return Phrase.Open(Layout.Lines([.. lines, printer.Print(body).Layout]));
    }

    private Phrase Quantifier(string symbol, Piece body) =>
        Phrase.Open(Layout.Fill(Layout.Join(Layout.Fill([symbol, .. Binders()]), ","), printer.Print(body).Layout));

    /// <summary>A quantifier that the user named stays one, even if nothing mentions its variable.</summary>
    private static bool IsArrow(Value.Pi pi, bool isProposition) =>
        pi.Binder.Kind is BinderKind.Explicit && !IsDependent(pi)
            && (!isProposition || pi.Binder.Name == "_" || Probe.IsProposition(pi.Domain));

    private static bool IsDependent(Value.Closure closure)
    {
        if (!closure.Term.IsDependent)
        {
            return false;
        }

        var variable = closure.Fresh();
        return Probe.Mentions(Piece.BodyOf(closure, variable), variable);
    }

    /// <summary>Adds a binder, to the last group if it looks the same, and gives the body.</summary>
    private Piece Bind(Value.Closure closure, bool showsType, string ifAnonymous)
    {
        var variable = closure.Fresh();
        var kind = closure.Binder.Kind;
        var type = showsType ? TypeOf(Piece.DomainOf(closure)) : null;
        var body = Piece.BodyOf(closure, variable);
        var name = printer.Naming.Bind(variable, body, ifAnonymous);
        if (kind is BinderKind.Instance)
        {
            groups.Add(new(variable.Name is "_" or "inst" && !IsDependent(closure) ? [] : [name], kind, type));
        }
        else if (groups is [.., { Names: [_, ..] } last] && last.Kind == kind && last.Type?.Render() == type?.Render())
        {
            last.Names.Add(name);
        }
        else
        {
            groups.Add(new([name], kind, type));
        }

        return body;
    }

    /// <summary>Adds the left side of a plain arrow, and gives the right.</summary>
    private Piece Assume(Value.Pi arrow)
    {
        groups.Add(new([], BinderKind.Explicit, printer.Print(Piece.DomainOf(arrow)).At(Phrase.Arrow + 1, Phrase.Arrow).Layout));
        return Piece.BodyOf(arrow, arrow.Fresh());
    }

    private Layout TypeOf(Piece domain) => domain.AsApplicationOf("optParam", 2) is [var type, var fallback]
        ? Layout.Fill(Layout.Join(printer.Print(type).Layout, " :="), printer.Print(fallback).Layout)
        : printer.Print(domain).Layout;

    private IEnumerable<Layout> Binders() => groups.Select(group => group.Kind switch
    {
        BinderKind.Explicit when group.Type is null || group.Names.Count == 0 => Inside(group),
        BinderKind.Explicit => Layout.Join("(", Inside(group), ")"),
        BinderKind.Implicit => Layout.Join("{", Inside(group), "}"),
        BinderKind.StrictImplicit => Layout.Join("⦃", Inside(group), "⦄"),
        BinderKind.Instance => Layout.Join("[", Inside(group), "]"),
        _ => group.Type is null ? Inside(group) : Layout.Join(".(", Inside(group), ")"),
    });

    private static Layout Inside(Group group) => (Layout.Fill(group.Names.Select(Layout (name) => name)), group.Type) switch
    {
        (var names, null) => names,
        (var names, { } type) => group.Names.Count == 0 ? type : Layout.Fill(Layout.Join(names, " :"), type),
    };
}
