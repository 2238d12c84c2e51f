// The fonts that are too large for the package, and are fetched at first need. Changing one changes users' goldens.

export interface ScriptFont {
  family: string;
  /** Of its npm package. */
  version: string;
  characters: RegExp;
  /** Of its regular style's file. */
  sha256: string;
}

/** With the punctuation and the full-width forms that go with it. */
const HAN = /\p{scx=Han}|[\u3000-\u303F\uFF00-\uFFEF]/u;

export const SCRIPT_FONTS: ScriptFont[] = [
  {
    family: "Noto Color Emoji",
    version: "0.4.6",
    characters: /\p{Emoji_Presentation}|\uFE0F/u,
    sha256: "7fb39738ab18f10612d6f4595e2e8e47a0afdf34738460442d99cd0c344a4d90",
  },
  {
    family: "Noto Sans SC",
    version: "0.4.3",
    characters: HAN,
    sha256: "d45f67f0a7c0ca3f256950777ce6a61cc7ce5f9696d02900cbbaac25f8aa7d16",
  },
  {
    family: "Noto Sans TC",
    version: "0.4.3",
    characters: anyOf(HAN, /\p{sc=Bopomofo}/u),
    sha256: "add35d53f70727657b4509531677c4e3712b67df3d54661efdee5d3a0c16d954",
  },
  {
    family: "Noto Sans JP",
    version: "0.4.3",
    characters: anyOf(HAN, /\p{scx=Hiragana}|\p{scx=Katakana}/u),
    sha256: "d930d5d52d15231c283089760f84584272ad5e37e14607ba0d19c798e7a9caec",
  },
  {
    family: "Noto Sans KR",
    version: "0.4.3",
    characters: anyOf(HAN, /\p{sc=Hangul}/u),
    sha256: "8cbc9b353bb9ce848fd69bb6a507319dfacc659cf5fd643db5d88f3c4970e1dd",
  },
  {
    family: "Noto Sans Bengali",
    version: "0.4.4",
    characters: /\p{sc=Bengali}/u,
    sha256: "6826d9667972f0f96e48c46f7a24e70afe97205032e6295cfb1f13fbbb8b90a3",
  },
  {
    family: "Noto Sans Gujarati",
    version: "0.4.2",
    characters: /\p{sc=Gujarati}/u,
    sha256: "7cc0f340be8ef8b63f92181fd5576a4b19631059fd6576c6fd5fcd40f1543610",
  },
  {
    family: "Noto Sans Gurmukhi",
    version: "0.4.1",
    characters: /\p{sc=Gurmukhi}/u,
    sha256: "2b0fbe8d4cc2a18aa08c6f21d3924423c113fb7ec6d786a77c30cf1d3153c4c7",
  },
  {
    family: "Noto Sans Kannada",
    version: "0.4.3",
    characters: /\p{sc=Kannada}/u,
    sha256: "40e8188c98e3913aae2241d570b179fdc29fd90ecb6b5dc4376298bcbe45c38b",
  },
  {
    family: "Noto Sans Malayalam",
    version: "0.4.2",
    characters: /\p{sc=Malayalam}/u,
    sha256: "68cbfeac7177700d87671f2a3bdb3db70fa26016e41cdac24e20877bf3736485",
  },
  {
    family: "Noto Sans Oriya",
    version: "0.4.2",
    characters: /\p{sc=Oriya}/u,
    sha256: "ba383a603869b5874d88a51ccd9aa526aefd18130c497bae6ce25db09507dd6e",
  },
  {
    family: "Noto Sans Sinhala",
    version: "0.4.2",
    characters: /\p{sc=Sinhala}/u,
    sha256: "33a77b6965e5245f1bab858ead09e4789aaa8daa918f9e26e924b016a3e1d7bd",
  },
  {
    family: "Noto Sans Tamil",
    version: "0.4.3",
    characters: /\p{sc=Tamil}/u,
    sha256: "f26d8b66bf6f38dd9af6326a52188fa1a8a0b9b2905c4bd7e07c865f65a85d79",
  },
  {
    family: "Noto Sans Telugu",
    version: "0.4.2",
    characters: /\p{sc=Telugu}/u,
    sha256: "7fcef235380f945d4a97fdfec030952afab6907004cfa37ed664fed8d4962eac",
  },
];

/** The same Han character has another shape in each of these. Without a match, it is simplified Chinese. */
const HAN_BY_LOCALE: [RegExp, string][] = [
  [/^ja\b/, "Noto Sans JP"],
  [/^ko\b/, "Noto Sans KR"],
  [/^zh-(Hant|TW|HK|MO)\b/, "Noto Sans TC"],
];

/** The fonts to try next for characters that those in `tried` left without a glyph. */
export function fontsToAdd(characters: string, locale: string, tried: ScriptFont[]): ScriptFont[] {
  const preferred = HAN_BY_LOCALE.find(([pattern]) => pattern.test(locale))?.[1];
  const ordered = SCRIPT_FONTS.toSorted((a, b) => Number(b.family === preferred) - Number(a.family === preferred));
  const candidates = ordered.filter((font) => !tried.includes(font));
  const added: ScriptFont[] = [];
  // Han comes last, so that it takes the font of the kana or Hangul beside it.
  for (const character of [...characters].sort((a, b) => Number(HAN.test(a)) - Number(HAN.test(b)))) {
    const has = (font: ScriptFont): boolean => font.characters.test(character);
    const font = added.some(has) ? undefined : candidates.find(has);
    if (font) added.push(font);
  }
  return added;
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "u");
}
