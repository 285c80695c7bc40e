/** Thrown when the search for a proof has gone on for long enough. */
export class GaveUp extends Error {}
