/** The version of the JSON form that is written. */
export const JSON_FORM_VERSION = 2;

/** Stands for the bytes of a file in the JSON form. */
export interface ContentReference {
  size: number;
  ref: string;
}
