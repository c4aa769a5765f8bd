const fence = /^[\s>]*(?:(?:[-+*]|\d+[.)])\s+)?(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/;

export function hasLeanBlock(markdown: string): boolean {
  return /(?:```|~~~)[ \t]*(?:tiny)?lean(?!\S)/.test(markdown);
}

/** Whether a `lean` block is open where the text ends. */
export function endsInLeanBlock(markdown: string): boolean {
  let open: { marks: string; language: string } | undefined;
  for (const line of markdown.split(/\r\n?|\n/)) {
    const [, marks, language = ''] = fence.exec(line) ?? [];
    if (marks && !open) {
      open = { marks, language };
    } else if (open && marks?.startsWith(open.marks) && !language) {
      open = undefined;
    }
  }
  return open?.language === 'lean' || open?.language === 'tinylean';
}
