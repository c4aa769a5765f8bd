import { AbbreviationProvider } from '@leanprover/unicode-input';

export { Range } from '@leanprover/unicode-input';

export const symbols = new AbbreviationProvider({
  abbreviationCharacter: '\\',
  customTranslations: {},
  eagerReplacementEnabled: true,
});
