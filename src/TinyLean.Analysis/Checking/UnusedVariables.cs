namespace TinyLean.Analysis.Checking;

/// <summary>
/// Finds the parameters, <c>let</c>s and pattern variables of a definition that nothing uses, by name or by inference. It errs
/// on the side of silence: an unfinished definition has none, and tactics count as using all that they can see.
/// </summary>
internal static class UnusedVariables
{
    public const string Code = "unused-variable";

    /// <summary>Each unused variable costs a pass over all facts, so a definition with more is left alone.</summary>
    private const int MostVariables = 300;

    /// <summary>Needs a large stack.</summary>
    public static Message[] In(ParsedDeclaration syntax, Options options, DeclarationResult result)
    {
        if (!IsWanted(syntax.Command, options) || result.Diagnostics.Any(MarksUnfinished))
        {
            return [];
        }

        var locals = result.Facts.OfType<NameFact>().Where(fact => fact.Target is Target.Bound)
            .ToLookup(fact => fact.IsDeclaration, fact => ((Target.Bound)fact.Target).Local);
        if (locals[true].Count() > MostVariables)
        {
            return [];
        }

        var used = locals[false].Select(local => local.Site).ToHashSet();
        var unnamed = locals[true].Where(local => !local.Name.StartsWith('_') && !used.Contains(local.Site))
            .DistinctBy(local => local.Site);
        return
        [
            .. from local in unnamed
               let span = local.Site!.Value.Span
               where local.Site!.Value.Declaration == syntax && MayGo(syntax.Command, span)
               where !Probe.Ask(() => IsInferred(result, local.Site), otherwise: true)
               orderby span.Start
               select new Message(span, Severity.Hint, Code, $"'{local.Name}' is never used"),
        ];
    }

    private static bool MarksUnfinished(Message message) => message.Severity is Severity.Error || message.Code == "sorry";

    private static bool IsWanted(Command command, Options options) => command switch
    {
        InCommand(SetOptionCommand option, var body) => IsWanted(body, options.Set(option.Name.Text, option.Value.Text, out _)),
        InCommand(_, var body) => IsWanted(body, options),
        DefinitionCommand { Value: not null } or MutualCommand { Members: [DefinitionCommand, ..] } =>
            options.MarksUnusedVariables,
        _ => false,
    };

    /// <summary>Names in types are documentation, and hypotheses may serve to show that a recursion ends.</summary>
    private static bool MayGo(Command command, Span span) => command.PathTo(span.Start).ToArray() switch
    {
        var path when path.Any(node => node is Tactic) => false,
        [.., Signature or LocalDefinition or FunctionExpression or FieldAssignment, BinderGroup group, Word] =>
            group.Bracket is not Bracket.Instance,
        [.., LetExpression let, LocalDefinition, Word] => !let.IsHave,
        [.., Identifier, DottedName, Word] or [.., NamedPattern, Word] => true,
        _ => false,
    };

    private static bool IsInferred(DeclarationResult result, Site? site)
    {
        return result.Facts.Any(fact => fact switch
        {
            TacticFact tactic => tactic.Before.Any(goal => goal.Scope.Locals.Any(local => local.Site == site)),
            CallFact call =>
                call.SkipsParameters || call.Arguments.Any(argument => argument.Span is null && Uses(call.Scope, argument.Term)),
            HoleFact { Metavariable: { } hole } => Uses(hole.Scope, hole.Term),
            TermFact { Syntax: AssumptionExpression } term => Uses(term.Scope, term.Term),
            NameFact { IsDeclaration: true, Target: Target.Bound(var later) } => Occurs(fact.Scope, later.Type),
            _ => false,
        });

        bool Uses(Scope scope, Term term) => term.Reach > 0 && Occurs(scope, scope.Evaluate(term));

        bool Occurs(Scope scope, Value value) =>
            scope.Locals.FirstOrDefault(local => local.Site == site) is { Value: Variable variable }
            && value.Mentions(head => head == variable);
    }
}
