namespace TinyLean.Elaboration;

/// <summary>The <c>inductive</c> command, in both its styles: constructors with result types, or with parameters fixed.</summary>
internal sealed class Inductives(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly InductiveBlock block = new(elaborator);
    private readonly Headers headers = new(elaborator);

    public void Declare(params InductiveCommand[] commands)
    {
        var types = block.Begin(commands.Select(command => (command.Modifiers, command.Signature)));
        foreach (var (type, command) in types.Zip(commands))
        {
            type.Traits = new Traits { IsClass = command.IsClass };
            type.Constructors.AddRange(command.Constructors.Where(constructor => !constructor.Name.IsMissing).Select(constructor => Constructor(type, constructor)));
        }

        block.Close(types);
        block.Publish(types, block.Admit(types));
        foreach (var (type, command) in types.Zip(commands).Where(pair => pair.Second.ClosingOpen is not null))
        {
            new Publisher(elaborator).Open(type.Finished, command.ClosingOpen!, type.Finished.Constructors.Zip(type.Constructors)
                .DistinctBy(pair => pair.First.Name).Select(pair => ((Constant)pair.First, (Term?)null, pair.Second.Origin.NameSpan)));
        }

        Deriving.Derive(elaborator, [.. types.Zip(commands, (type, command) => (type.Finished, command.Deriving))]);
    }

    private ConstructorDraft Constructor(TypeDraft type, ConstructorDeclaration declaration)
    {
        var (outer, fixedParameters) = (type.Draft.BodyScope, new HashSet<Variable>());
        var (fields, result) = headers.WithAutoBound(outer, scope =>
        {
            scope = terms.Binders.Bind(scope, declaration.Binders);
            return (scope, declaration.Type is null ? DefaultResult(type, scope, declaration, fixedParameters) : terms.CheckType(scope, declaration.Type).Term);
        });
        var end = fields.Context.Enter(fields.Evaluate(result)).Result.WeakHead();
        if (!end.IsError && ((end as Neutral)?.Head is not Variable head || elaborator.Drafts.Of(head) != type.Draft || fields.Context.TypeOf(end).WeakHead() is not Value.Sort))
        {
            var span = declaration.Type?.Span ?? declaration.Name.Span;
            result = elaborator.Report.Add(span, Problems.IllTyped($"the type of '{declaration.Name.Text}' must end in '{type.Draft.Name}', with all its parameters and indices")).Term;
        }

        // A parameter that nothing else determines, as in `nil : Sorted []`, is the type's own.
        foreach (var (argument, parameter) in ((end as Neutral)?.Arguments() ?? []).Zip(type.OwnParameters).Where(pair => pair.First.HeadMetavariable is not null))
        {
            elaborator.TryUnify(fields, argument, parameter);
        }

        var origin = new Origin(declaration.Name.Span, declaration.Modifiers, headers.Sites(fields));
        return new(declaration.Name.Text, origin, fields.Context.Pis(outer.Context.Depth, result), fixedParameters);
    }

    /// <summary>The type applied to its parameters, or to the values that the constructor fixes them at.</summary>
    private Term DefaultResult(TypeDraft type, Scope scope, ConstructorDeclaration declaration, HashSet<Variable> fixedParameters)
    {
        var (term, rest) = block.Self(type, scope);
        var unused = declaration.FixedParameters.ToList();
        foreach (var parameter in type.OwnParameters)
        {
            var pi = (Value.Pi)rest.WeakHead();
            var index = unused.FindIndex(argument => argument.Name?.Text == parameter.Name);
            var value = terms.Check(scope, index < 0 ? Elaborated.Of(scope, parameter, declaration.Name.Span) : unused[index].Value, pi.Domain);
            if (index >= 0)
            {
                elaborator.Report.Name(unused[index].Name!.Span, scope, new Target.Bound(type.Parameters.Locals.First(local => local.Value == parameter)));
                fixedParameters.Add(parameter);
                unused.RemoveAt(index);
            }

            (term, rest) = (term.Apply(value), pi.Instantiate(value, scope.Context));
        }

        foreach (var name in unused.Select(argument => argument.Name).OfType<Word>())
        {
            var isRepeated = fixedParameters.Any(parameter => parameter.Name == name.Text);
            elaborator.Report.Add(name.Span, isRepeated ? Problems.Repeated(name.Text) : Problems.Unknown("parameter", name.Text));
        }

        return term;
    }
}
