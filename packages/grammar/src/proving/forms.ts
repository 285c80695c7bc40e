/** In a proof, a sentential form is a string with one character for each symbol. */
export type Form = string;

export const shortFirst = (a: Form, b: Form): number => a.length - b.length;

/** The left or the right end of forms. What can be done at one can be done at the other. */
export interface End {
  readonly symbolOf: (form: Form) => Form;
  readonly has: (form: Form, part: Form) => boolean;
  /** `form`, less `part` at this end. */
  readonly without: (form: Form, part: Form) => Form;
  /** `rest`, with `part` put on at this end. */
  readonly with: (rest: Form, part: Form) => Form;
}

export const LEFT: End = {
  symbolOf: (form) => form.charAt(0),
  has: (form, part) => form.startsWith(part),
  without: (form, part) => form.slice(part.length),
  with: (rest, part) => part + rest,
};

export const RIGHT: End = {
  symbolOf: (form) => form.charAt(form.length - 1),
  has: (form, part) => form.endsWith(part),
  without: (form, part) => form.slice(0, form.length - part.length),
  with: (rest, part) => rest + part,
};
