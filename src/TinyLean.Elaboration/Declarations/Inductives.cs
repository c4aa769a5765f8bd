namespace TinyLean.Elaboration.Declarations;

/// <summary>The <c>inductive</c> command, in both its styles: constructors with result types, or with parameters fixed.</summary>
internal sealed class Inductives(Elaborator elaborator, InductiveBlock block, InductiveCommand command) : ITypeDeclaration
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Headers headers = new(elaborator);

    public (Modifiers Modifiers, Signature Signature) Header => (command.Modifiers, command.Signature);

    public bool AddConstructors(TypeDraft type)
    {
        type.Constructors.AddRange(command.Constructors.Where(written => !written.Name.IsMissing).Select(written => Constructor(type, written)));
        return true;
    }

    public void Close(TypeDraft type)
    {
        // It has no terms but those of its constructors.
    }

    public Traits TraitsOf(TypeDraft type) => new() { IsClass = command.IsClass };

    public void PublishMembers(TypeDraft type)
    {
        if (command.ClosingOpen is { } open)
        {
            Open(type, open);
        }
    }

    private void Open(TypeDraft type, DottedName open)
    {
        var members = type.Finished.Constructors.DistinctBy(constructor => constructor.Name)
            .Select(constructor => new OpenedMember(constructor, type.Constructors[constructor.Index].Provenance.NameSpan));
        new Publisher(elaborator).Open(type.Finished, open, members);
    }

    private ConstructorDraft Constructor(TypeDraft type, ConstructorDeclaration declaration)
    {
        var outer = type.Draft.BodyScope;
        var fixedParameters = new HashSet<Variable>();
        var (fields, result) = headers.WithAutoBound(
            outer,
            scope => Signature(type, terms.Binders.Bind(scope, declaration.Binders), declaration, fixedParameters),
            declaration.Name.Span,
            (bound, signature) => bound.Evaluate(signature.Fields.Context.Pis(bound.Context.Depth, signature.Result)));

        var end = fields.Context.Enter(fields.Evaluate(result)).Result.WeakHead();
        if (!end.IsError && !IsFullyApplied(type, fields, end))
        {
            var message = $"the type of '{declaration.Name.Text}' must end in '{type.Draft.Name}', "
                + "with all its parameters and indices";
            result = elaborator.Report.Add(declaration.Type?.Span ?? declaration.Name.Span, Problems.IllTyped(message)).Term;
        }

        var provenance = new Provenance(declaration.Name.Span, declaration.Modifiers, headers.Sites(fields));
        return new(declaration.Name.Text, provenance, fields.Context.Pis(outer.Context.Depth, result), fixedParameters);
    }

    private (Scope Fields, Term Result) Signature(
        TypeDraft type, Scope fields, ConstructorDeclaration declaration, HashSet<Variable> fixedParameters)
    {
        fixedParameters.Clear();
        var result = elaborator.Agenda.Within(Pressure.Impatient, () => declaration.Type is null
            ? DefaultResult(type, fields, declaration, fixedParameters)
            : terms.CheckType(fields, declaration.Type).Term);

        // A parameter that nothing else determines, as in `nil : Sorted []`, is the type's own.
        var arguments = (fields.Context.Enter(fields.Evaluate(result)).Result.WeakHead() as Neutral)?.Arguments() ?? [];
        var parameters = type.OwnParameters;
        for (var index = 0; index < Math.Min(arguments.Length, parameters.Length); index++)
        {
            if (arguments[index].HeadMetavariable is not null)
            {
                elaborator.TryUnify(fields, arguments[index], parameters[index]);
            }
        }

        return (fields, result);
    }

    private bool IsFullyApplied(TypeDraft type, Scope scope, Value result) =>
        result is Neutral { Head: Variable head }
        && elaborator.Drafts.Of(head) == type.Draft
        && scope.Context.TypeOf(result).WeakHead() is Value.Sort;

    /// <summary>The type applied to its parameters, or to the values that the constructor fixes them at.</summary>
    private Term DefaultResult(TypeDraft type, Scope scope, ConstructorDeclaration declaration, HashSet<Variable> fixedParameters)
    {
        var (term, rest) = block.Self(type, scope);
        var unused = declaration.FixedParameters.ToList();
        foreach (var parameter in type.OwnParameters)
        {
            var pi = (Value.Pi)rest.WeakHead();
            var index = unused.FindIndex(argument => argument.Name?.Text == parameter.Name);
            var written = index < 0 ? Elaborated.Of(scope, parameter, declaration.Name.Span) : unused[index].Value;
            var value = terms.Check(scope, written, pi.Domain);
            if (index >= 0)
            {
                var target = new Target.Bound(type.Parameters.Locals.First(local => local.Value == parameter));
                elaborator.Report.Name(unused[index].Name!.Span, scope, target);
                fixedParameters.Add(parameter);
                unused.RemoveAt(index);
            }

            (term, rest) = (term.Apply(value), pi.Instantiate(value, scope.Context));
        }

        foreach (var name in unused.Select(argument => argument.Name).OfType<Word>())
        {
            var isRepeated = fixedParameters.Any(parameter => parameter.Name == name.Text);
            var problem = isRepeated ? Problems.Repeated(name.Text) : Problems.Unknown("parameter", name.Text);
            elaborator.Report.Add(name.Span, problem);
        }

        return term;
    }
}
