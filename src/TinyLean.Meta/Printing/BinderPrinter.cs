namespace TinyLean.Meta.Printing;

/// <summary>
/// Prints the forms that bind variables. Their names stay in view until the term that they are part of is printed.
/// </summary>
internal sealed class BinderPrinter(TermPrinter printer)
{
    private readonly List<Group> groups = [];

    /// <summary>
    /// Binders that share a pair of brackets. The type is null where it is not shown, and a plain arrow has no names.
    /// </summary>
    private sealed record Group(List<string> Names, BinderKind Kind, Format? Type);

    public Phrase Function(Value.Lambda lambda)
    {
        var body = new Piece(lambda);
        while (!printer.IsExhausted && body.As<Value.Lambda>() is { } next)
        {
            body = Bind(next, printer.Style.FunBinderTypes || next.Binder.Kind is BinderKind.Instance, "x");
        }

        return Phrase.Open(
            Format.Fill(Format.Join(Format.Fill(["fun", .. Binders()]), " =>"), printer.Print(body).Format), Phrase.Maximum);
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
        return Phrase.Open(Format.Fill([.. Binders().Select(binder => Format.Join(binder, " →")), result.Format]), Phrase.Arrow);
    }

    /// <summary>A constant's type after its name: the named parameters, a colon, and the rest.</summary>
    /// <param name="limit">The most parameters to put before the colon.</param>
    public Format Signature(string name, Piece type, int limit = int.MaxValue)
    {
        for (; limit > 0 && !printer.IsExhausted && type.As<Value.Pi>() is { } pi
            && (pi.Binder.Name != "_" || pi.Binder.Kind is not BinderKind.Explicit); limit--)
        {
            type = Bind(pi, showsType: true, "a");
        }

        return Format.Fill(Format.Join(Format.Fill([name, .. Binders()]), " :"), printer.Print(type).Format);
    }

    public Phrase? Exists(Piece predicate)
    {
        Piece? body = null;
        for (var next = predicate; !printer.IsExhausted && next?.As<Value.Lambda>() is { } lambda;
            next = body.AsApplicationOf(Known.Exists, 2)?[1])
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
        return new(Format.Fill(Format.Join("{ ", Inside(groups[0]), " //"), Format.Join(printer.Print(body).Format, " }")));
    }

    public Phrase Let(Term.Let let, Bindings bindings)
    {
        var lines = new List<Format>();
        var body = new Piece(let, bindings);
        while (!printer.IsExhausted && body.Spine() is ({ Term: Term.Let next } head, []))
        {
            var definition = new Piece(next.Definition, head.Bindings);
            var variable = new Variable(new Binder(next.Name), next.Type.Evaluate(head.Bindings), -1, definition.Value);
            var shown = printer.Print(new Operand(definition, variable.Binder, variable.Type)).Format;
            body = new Piece(next.Body, new Bindings(variable, head.Bindings));
            lines.Add(Format.Fill(
                $"{(next.IsHave ? "have" : "let")} {printer.Naming.Bind(variable, body, "x")} :=", Format.Join(shown, ";")));
        }

        return Phrase.Open(Format.Lines([.. lines, printer.Print(body).Format]));
    }

    private Phrase Quantifier(string symbol, Piece body) =>
        Phrase.Open(Format.Fill(Format.Join(Format.Fill([symbol, .. Binders()]), ","), printer.Print(body).Format));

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
        groups.Add(new([], BinderKind.Explicit, printer.Print(Piece.DomainOf(arrow)).At(Phrase.Arrow + 1, Phrase.Arrow).Format));
        return Piece.BodyOf(arrow, arrow.Fresh());
    }

    private Format TypeOf(Piece domain) => domain.AsApplicationOf(Known.OptParam, 2) is [var type, var fallback]
        ? Format.Fill(Format.Join(printer.Print(type).Format, " :="), printer.Print(fallback).Format)
        : printer.Print(domain).Format;

    private IEnumerable<Format> Binders() => groups.Select(group => group.Kind switch
    {
        BinderKind.Explicit when group.Type is null || group.Names.Count == 0 => Inside(group),
        BinderKind.Explicit => Format.Join("(", Inside(group), ")"),
        BinderKind.Implicit => Format.Join("{", Inside(group), "}"),
        BinderKind.StrictImplicit => Format.Join("⦃", Inside(group), "⦄"),
        BinderKind.Instance => Format.Join("[", Inside(group), "]"),
        _ => group.Type is null ? Inside(group) : Format.Join(".(", Inside(group), ")"),
    });

    private static Format Inside(Group group) => (Format.Fill(group.Names.Select(Format (name) => name)), group.Type) switch
    {
        (var names, null) => names,
        (var names, { } type) => group.Names.Count == 0 ? type : Format.Fill(Format.Join(names, " :"), type),
    };
}
