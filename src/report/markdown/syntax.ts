import { Lexer, Marked, type Token, type TokenizerExtension } from 'marked';

/** `::name argument`, alone on its line. */
const DIRECTIVE: TokenizerExtension = {
  name: 'directive',
  level: 'block',
  start: (source) => /\n::[a-z]/.exec(source)?.index,
  tokenizer: (source) => {
    const [raw, name, argument] = /^::([a-z]+) *(.*)\n*/.exec(source) ?? [];
    return raw ? { type: 'directive', raw, name, argument } : undefined;
  },
};

const MATH: TokenizerExtension = {
  name: 'math',
  level: 'inline',
  start: (source) => /\$/.exec(source)?.index,
  tokenizer: (source) => {
    const [raw, text] = /^\$([^$\n]+)\$/.exec(source) ?? [];
    return raw ? { type: 'math', raw, text } : undefined;
  },
};

const MARKED = new Marked({ gfm: true, extensions: [DIRECTIVE, MATH] });

export function blockTokens(markdown: string): Token[] {
  return MARKED.lexer(markdown);
}

export function inlineTokens(markdown: string): Token[] {
  return Lexer.lexInline(markdown.trim(), MARKED.defaults);
}
