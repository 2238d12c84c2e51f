/** What a worker asks the engine in the middle of a request. Exactly one field is set. */
export interface Question {
  layoutFonts?: FontFile[];
  outlines?: OutlinesQuestion;
  picture?: PictureQuestion;
}

/** One line back, after the word `answer` and a space: the field named like the question's, or `problem`. */
export interface Answer {
  layoutFonts?: LayoutFontAnswer[];
  outlines?: GlyphOutline[];
  picture?: PictureAnswer;
  problem?: string;
}

export interface FontFile {
  /** Chosen by the worker, which names the font by it from then on. */
  id: number;
  path: string;
  /** Which font of a collection. */
  index: number;
  /** @kotlin Map<String, Float> */
  variations: Record<string, number>;
}

/** Has `path` or `problem`. */
export interface LayoutFontAnswer {
  path?: string;
  /** Why the font cannot be drawn portably. */
  problem?: string;
}

export interface OutlinesQuestion {
  font: number;
  glyphs: number[];
}

/** See `Outline` in src/lib/fonts/glyphs.ts. */
export interface GlyphOutline {
  verbs: string;
  /** @kotlin List<Float> */
  points: number[];
  /** @kotlin Float */
  advance: number;
  isColored: boolean;
}

export interface PictureQuestion {
  font: number;
  glyph: number;
  /** @kotlin Float */
  pixelsPerEm: number;
  /** The text's colour, as 0xRRGGBB. */
  foreground: number;
}

export interface PictureAnswer {
  /** A PNG file in Base64. */
  png: string;
  left: number;
  top: number;
}
