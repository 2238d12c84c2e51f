type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** Lets code read any member's field without checking the tag first. In the other members that field is undefined. */
export type Exclusive<Union, All = Union> = Union extends unknown
  ? Union & { [Key in Exclude<KeysOf<All>, keyof Union>]?: undefined }
  : never;
