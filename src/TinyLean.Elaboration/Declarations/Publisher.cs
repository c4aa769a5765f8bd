namespace TinyLean.Elaboration.Declarations;

/// <summary>A constructor or a field, which the <c>open</c> that closes its type gives a second name.</summary>
/// <param name="Type">Its type under that name, if the binders differ from its own.</param>
internal sealed record OpenedMember(Constant Constant, Span Span, Term? Type = null);

/// <summary>Hands finished constants to the kernel, reports what it finds, and enters them in the environment.</summary>
internal sealed class Publisher(Elaborator elaborator)
{
    private readonly Globals globals = elaborator.Globals;
    private readonly Report report = elaborator.Report;

    /// <summary>The kernel's check. A block with an error is assumed instead, so that the rest of the file can go on.</summary>
    public Certificate Admit(Constant[] block, Span span, IReadOnlyDictionary<Definition, Descent>? descents = null)
    {
        Certificate? certificate = null;
        Rejection? rejection = null;
        if (!report.IsTainted)
        {
            elaborator.Guard(span, Check);
        }
        else if (!report.HasErrors && !HasErrorElsewhere())
        {
            report.Add(span, Problems.Unchecked());
        }

        certificate ??= Admission.Assume(block);
        if (rejection is not null)
        {
            // A broken declaration leaves terms that the kernel refuses wherever it meets them.
            var isInherited = certificate.Dependencies.Any(IsBroken) || (rejection.Fault is Fault.UnfinishedTerm
                && (certificate.Dependencies.Any(used => globals.SourceOf(used)?.RestsOnSorry == true) || HasErrorElsewhere()));
            if (isInherited)
            {
                report.Taint();
            }
            else
            {
                var (place, problem) = rejection.Misuse is var (occurrence, binder)
                    ? elaborator.Blame.Irrelevance.Explain(occurrence, binder, span)
                    : (span, Problems.Refused(rejection));
                report.Add(place, problem);
            }
        }

        return certificate;

        void Check()
        {
            try
            {
                certificate = block switch
                {
                    [Axiom axiom] => Admission.Admit(axiom),
                    [Inductive, ..] => Admission.Admit(Array.ConvertAll(block, static constant => (Inductive)constant)),
                    _ => Admission.Admit(Array.ConvertAll(block, static constant => (Definition)constant), descents),
                };
            }
            catch (Rejection refusal)
            {
                rejection = refusal;
            }
        }
    }

    /// <summary>Whether an error that the user has been shown explains a taint. Nothing may skip the kernel in silence.</summary>
    private bool HasErrorElsewhere()
    {
        var constants = globals.Reads().SelectMany(read => read.Answer).Concat(globals.Added)
            .Select(entry => (entry as Symbol)?.Constant ?? (entry as IndexedEntry)?.Constant ?? (entry as OperatorEntry)?.Constant);
        return elaborator.Request.Declaration.Errors.Count > 0
            || globals.Scope.Variables.Any(variable => variable.IsBroken)
            || globals.Reads().Any(read => read.Answer.Any(entry => entry is MacroEntry { Expansion: null }))
            || constants.OfType<Constant>().Where(constant => !constant.IsFromPrelude).ToList()
                .Exists(constant => Axioms.Of(globals, constant).Contains(Axioms.Sorry.Name));
    }

    private static bool IsBroken(Constant constant) => constant.Type.HasUnknowns || constant switch
    {
        Definition { Unfolds: true } definition => definition.Body.HasUnknowns,
        Inductive inductive => inductive.Constructors.Any(IsBroken),
        _ => false,
    };

    private static bool IsProof(Constant constant) =>
        constant is Definition { Kind: DefinitionKind.Theorem } || Typing.IsProposition(constant.Type.Evaluate(Context.Empty));

    /// <summary>Programs are permissive and proofs are not: a lapse that a proof has or depends on is always an error.</summary>
    /// <param name="explain">Adds what is known of the cause to the problem of a program.</param>
    /// <param name="isUnsafe">Whether the program says that it may have lapses.</param>
    public void ReportLapses(
        Constant[] block, Certificate certificate, Span span, Func<Problem, Problem>? explain = null, bool isUnsafe = false)
    {
        if (certificate.Summary is not { } summary || report.IsTainted)
        {
            return;
        }

        var isProof = Array.Exists(block, IsProof);
        List<OwnLapse> lapses = summary.Through is Definition { Kind: DefinitionKind.Shared, Lapse.Through: null }
            ? [new(summary.Kind, block[0])]
            : [.. certificate.Lapses];
        if (!isProof)
        {
            foreach (var lapse in isUnsafe ? [] : lapses)
            {
                var problem = Problems.Lapse(lapse, elaborator.Options.Strict);
                report.Add(PlaceOf(lapse) ?? span, lapse.Call is null ? problem : explain?.Invoke(problem) ?? problem);
            }
        }
        else if (lapses.MaxBy(lapse => lapse.Kind) is { } worst)
        {
            report.Add(PlaceOf(worst) ?? span, Problems.UnsoundProof(worst));
        }
        else
        {
            report.Add(elaborator.Blame.Of(summary.Through!) ?? span, Problems.UnsoundProof(summary));
        }
    }

    private Span? PlaceOf(OwnLapse lapse) => lapse switch
    {
        { Call: { } call } => elaborator.Blame.Of(call),
        { Kind: LapseKind.Universe } => elaborator.UniverseLapse,
        _ => null,
    };

    public void Publish(Constant constant, Certificate certificate, Provenance provenance)
    {
        if (provenance.IsWritten)
        {
            report.Name(provenance.NameSpan, Scope.Empty, new Target.Global(constant), isDeclaration: true);
        }

        if (!provenance.IsNamed || IsDuplicate(constant.Name, provenance.NameSpan, isOpening: false))
        {
            return;
        }

        var modifiers = provenance.Modifiers ?? Modifiers.None;
        DeclareNamespace(Names.Parent(constant.Name));
        var kind = modifiers.Has(ModifierKeywords.Protected) ? SymbolKind.Protected : SymbolKind.Declared;
        globals.Add(new Symbol(constant.Name, constant, kind)
        {
            Section = modifiers.Has(ModifierKeywords.Private) ? Section.File : null,
        });
        TheoremIndex.Add(globals, constant, modifiers.Has(ModifierKeywords.Private) ? Section.File : null);
        AddSource(constant, certificate, provenance);
    }

    public void PublishShared(Closer closer)
    {
        foreach (var (definition, certificate) in closer.Shared)
        {
            AddSource(definition, certificate, new Provenance(default) { IsWritten = false });
        }
    }

    /// <summary>Gives a name to a definition that could not be finished, so that its uses are no errors of their own.</summary>
    public void PublishBroken(Member member)
    {
        var axiom = new Axiom(elaborator.Request.Module, member.Draft.Name, []) { Type = ErrorValue.Term };
        if (!globals.Added.Any(entry => entry is Symbol symbol && symbol.Name == axiom.Name))
        {
            Publish(axiom, Admission.Assume(axiom), new Provenance(member.Draft.NameSpan) { IsNamed = member.IsNamed });
        }
    }

    /// <summary>
    /// The rule for the <c>open</c> that closes a type: its members get names beside it, which nothing that the file declares
    /// there may have. It opens the type's namespace too, for what is added later.
    /// </summary>
    public void Open(Inductive type, DottedName open, IEnumerable<OpenedMember> members)
    {
        var scope = globals.Scope;
        var names = new List<string>();
        report.Name(open.Segments[^1].Span, Scope.Empty, new Target.Global(type));
        foreach (var (constant, span, declaredType) in members)
        {
            names.Add(Names.Last(constant.Name));
            var name = Names.Join(scope.Namespace, names[^1]);
            if (!IsDuplicate(name, span, isOpening: true))
            {
                globals.Add(new Symbol(name, constant, SymbolKind.Opened) { Type = declaredType, Section = scope.Section });
            }
        }

        globals.Add(new OpenEntry(type.Name, [.. names]) { Section = scope.Section });
    }

    public void DeclareNamespace(string name)
    {
        foreach (var space in Names.Enclosing(name))
        {
            if (globals.Exactly(space).Count == 0 && globals.Find<NamespaceEntry>(Table.Namespace, space).Count == 0)
            {
                globals.Add(new NamespaceEntry(space));
            }
        }
    }

    private void AddSource(Constant constant, Certificate certificate, Provenance provenance) =>
        globals.Add(new SourceEntry(constant.Module, constant.Name)
        {
            Latest = constant,
            NameSpan = provenance.NameSpan,
            IsGenerated = !provenance.IsWritten,
            Documentation = provenance.Modifiers?.Documentation,
            Parameters = provenance.Sites ?? [],
            RestsOnSorry = report.IsTainted || certificate.DependsOn(Axioms.Sorry),
            UsesIrrelevance = certificate.UsesIrrelevance,
        });

    /// <summary>The rule for the prelude: any of its names may be declared again.</summary>
    private bool IsDuplicate(string name, Span span, bool isOpening)
    {
        var isInPrelude = elaborator.Request.Module.StartsWith(ConstantExtensions.PreludeRoot, StringComparison.Ordinal);
        var clashes = globals.Exactly(name).Exists(symbol => symbol.Constant.IsFromPrelude == isInPrelude
            && symbol.Kind is not SymbolKind.Alias && !(isOpening && symbol.Kind is SymbolKind.Opened or SymbolKind.Protected));
        if (clashes)
        {
            report.Add(span, Problems.Duplicate(name));
        }

        return clashes;
    }
}
