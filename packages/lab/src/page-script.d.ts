/** The page's script, its style sheet and its worker's script. `scripts/build-page.js` bundles them from `../page`. */
export declare const script: string;
export declare const style: string;
/** Gzipped, in base 64. */
export declare const worker: string;
/** The licences of all that is bundled, as HTML for the foot of the page. */
export declare const notices: string;
