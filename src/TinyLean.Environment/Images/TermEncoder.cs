namespace TinyLean.Environment.Images;

internal enum TermTag
{
    /// <summary>A term that was written before, by its position in the order in which terms were finished.</summary>
    Repeated,
    Local,
    Sort,
    Global,
    Application,
    Lambda,
    Pi,
    Let,
    Projection,
    Literal,
    Text,
    Match,

    /// <summary>Something left by an error.</summary>
    Other,
}

internal enum LevelTag
{
    Number,
    Parameter,
    Offset,
    Maximum,
    ImpredicativeMaximum,
    Other,
}

internal enum TreeTag
{
    Impossible,
    Split,
    Test,
    Leaf,
}

/// <summary>Writes terms in prefix order, and each shared subterm once.</summary>
internal sealed class TermEncoder(NumberWriter output)
{
    private readonly Dictionary<Term, int> written = [];

    public void Write(Term term)
    {
        Budget.GuardStack();
        if (term is Term.Local local)
        {
            Tag(TermTag.Local).Number(local.Index);
        }
        else if (written.TryGetValue(term, out var position))
        {
            Tag(TermTag.Repeated).Number(position);
        }
        else
        {
            WriteNew(term);
            written[term] = written.Count;
        }
    }

    public void Write(Level level)
    {
        switch (level = level.Resolve())
        {
            case Level.Number number:
                output.Number((int)LevelTag.Number).Number(number.Value);
                break;
            case Level.Parameter parameter:
                output.Number((int)LevelTag.Parameter).Reference(parameter.Name);
                break;
            case Level.Offset offset:
                output.Number((int)LevelTag.Offset);
                Write(offset.Base);
                output.Number(offset.Amount);
                break;
            case Level.Maximum(var left, var right):
                output.Number((int)LevelTag.Maximum);
                Write(left);
                Write(right);
                break;
            case Level.ImpredicativeMaximum(var left, var right):
                output.Number((int)LevelTag.ImpredicativeMaximum);
                Write(left);
                Write(right);
                break;
            default:
                output.Number((int)LevelTag.Other).Reference(level);
                break;
        }
    }

    private NumberWriter Tag(TermTag tag) => output.Number((int)tag);

    private void WriteNew(Term term)
    {
        switch (term)
        {
            case Term.Sort sort:
                Tag(TermTag.Sort);
                Write(sort.Level);
                break;
            case Term.Global global:
                Tag(TermTag.Global).Reference(global.Constant).Each(global.Levels, Write);
                break;
            case Term.Application application:
                Tag(TermTag.Application);
                Write(application.Function);
                Write(application.Argument);
                break;
            case Term.Abstraction abstraction:
                Tag(term is Term.Lambda ? TermTag.Lambda : TermTag.Pi);
                output.Reference(abstraction.Binder.Name).Number((int)abstraction.Binder.Kind);
                Write(abstraction.Domain);
                Write(abstraction.Body);
                break;
            case Term.Let let:
                Tag(TermTag.Let).Reference(let.Name);
                Write(let.Type);
                Write(let.Definition);
                Write(let.Body);
                output.Flag(let.IsHave);
                break;
            case Term.Projection projection:
                Tag(TermTag.Projection).Reference(projection.Structure).Number(projection.Field);
                Write(projection.Target);
                break;
            case Term.Literal literal:
                Tag(TermTag.Literal).Reference(literal.Type).Big(literal.Number);
                break;
            case Term.Text text:
                Tag(TermTag.Text).Reference(text.Type).Reference(text.Content);
                break;
            case Term.Match match:
                Tag(TermTag.Match);
                Write(match.Motive);
                output.Each(match.Discriminants, Write);
                Write(match.Tree);
                output.Each(match.Arms, Write);
                break;
            default:
                Tag(TermTag.Other).Reference(term);
                break;
        }
    }

    private void Write(CaseTree? tree)
    {
        Budget.GuardStack();
        switch (tree)
        {
            case CaseTree.Split split:
                output.Number((int)TreeTag.Split).Number(split.Slot).Reference(split.Type).Each(split.Branches, Write);
                break;
            case CaseTree.Test test:
                output.Number((int)TreeTag.Test).Number(test.Slot).Big(test.Number);
                Write(test.Equal);
                Write(test.Otherwise);
                break;
            case CaseTree.Leaf leaf:
                output.Number((int)TreeTag.Leaf).Number(leaf.Arm).Each(leaf.Slots, slot => output.Number(slot));
                break;
            default:
                output.Number((int)TreeTag.Impossible);
                break;
        }
    }
}
