import type * as Csv from 'papaparse';
import type * as Yaml from 'js-yaml';

export function yaml(): typeof Yaml;
export function csv(): typeof Csv;
