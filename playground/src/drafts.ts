import { sharedIn, type Language } from './links';

/** The files of `examples/` by name, from the build. */
declare const EXAMPLES: Record<string, string>;

export const examples = new Map(Object.entries(EXAMPLES));

const welcome = `-- Put the cursor in a proof to see its goal.
-- Type \\to for →, \\and for ∧ and \\forall for ∀.
-- Ctrl+Space completes, and Ctrl+. offers fixes.

def double : Nat → Nat
  | 0 => 0
  | n + 1 => double n + 2

#eval double 21

theorem double_eq (n : Nat) : double n = 2 * n := by
  induction n with
  | zero => rfl
  | succ k ih =>
    sorry -- Try: rw [double, ih, Nat.mul_succ]
`;

/**
 * A text that the visitor can edit: their own, an example or a shared one. Each is saved under the fragment that opens it, so
 * none overwrites another.
 */
export class Draft {
  private constructor(
    readonly fragment: string,
    readonly name: string,
    readonly language: Language,
    readonly original: string,
  ) {}

  static readonly own = new Draft('', 'Playground.lean', 'lean', welcome);

  /** It rejects with a sentence for the visitor. */
  static async at(fragment: string): Promise<Draft> {
    const parts = new URLSearchParams(fragment);
    const name = parts.get('example');
    if (name !== null) {
      const text = examples.get(name);
      if (text === undefined) {
        throw new Error(`There is no example ${name}.`);
      }
      return new Draft(fragmentOfExample(name), name, name.endsWith('.md') ? 'markdown' : 'lean', text);
    }
    if (!parts.has('v')) {
      return Draft.own;
    }
    const { language, text } = await sharedIn(parts);
    return new Draft(fragment, language === 'lean' ? 'Shared.lean' : 'Shared.md', language, text.replace(/\r\n?/g, '\n'));
  }

  get key(): string {
    return `tinylean#${this.fragment}`;
  }

  load(): string {
    try {
      return localStorage.getItem(this.key) ?? this.original;
    } catch {
      return this.original;
    }
  }

  /** False if the browser's storage is full or turned off. */
  save(text: string): boolean {
    try {
      if (text === this.original) {
        localStorage.removeItem(this.key);
      } else {
        localStorage.setItem(this.key, text);
      }
      return true;
    } catch {
      return false;
    }
  }
}

export function fragmentOfExample(name: string): string {
  return new URLSearchParams({ example: name }).toString();
}
