import type * as Csv from 'papaparse';
import type * as Json from 'jsonc-parser';
import type * as Yaml from 'js-yaml';

export function json(): typeof Json;
export function yaml(): typeof Yaml;
export function csv(): typeof Csv;
