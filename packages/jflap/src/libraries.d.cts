import type * as Xml from 'saxes';

export function xml(): typeof Xml;
