/** The page's script and style sheet. `scripts/build-page.js` bundles them from `../page`, with the real simulators. */
export declare const script: string;
export declare const style: string;
export declare const bundledKinds: readonly string[];
/** The licences of all that is bundled, as HTML for the foot of the page. */
export declare const notices: string;
