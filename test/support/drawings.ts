/** Builds JFLAP files. A state is "id name flags", where > is initial and * is final. */
export const tag = (name, text = '') => (text === '' ? `<${name}/>` : `<${name}>${text}</${name}>`);

export const state = (text, inside = '', name = 'state') => {
  const [id, label, flags = ''] = text.split(' ');
  return `<${name} id="${id}"${label ? ` name="${label}"` : ''}>${flags.includes('>') ? '<initial/>' : ''}${flags.includes('*') ? '<final/>' : ''}${inside}</${name}>`;
};

export const arrow = (from, to, fields) =>
  tag(
    'transition',
    tag('from', `${from}`) +
      tag('to', `${to}`) +
      Object.entries(fields)
        .map(([name, text]) => tag(name, text as string))
        .join(''),
  );

export const file = (type, ...parts) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<structure>\n${tag('type', type)}\n${parts.join('\n')}\n</structure>`;

export const automaton = (type, ...parts) => file(type, tag('automaton', parts.join('\n')));

/** One transition from the initial state to a final one, for each label. */
export const fa = (...labels) =>
  automaton('fa', state('0 p >'), state('1 q *'), ...labels.map((read) => arrow(0, 1, { read })));

export const grammar = (...rules) =>
  file('grammar', ...rules.map(([left, right]) => tag('production', tag('left', left) + tag('right', right))));

/** Transitions "from to read write move", with _ for the blank. */
export const moves = (text) =>
  text
    .split(';')
    .map((rule) => {
      const [from, to, read, write, move] = rule.trim().replaceAll('_', '').split(' ');
      return arrow(from, to, { read, write, move });
    })
    .join('');

/** State 0 is initial, and 9 is final. */
export const turing = (text) =>
  automaton('turing', state('0 s >'), state('1 t'), state('2 u'), state('3 v'), state('9 y *'), moves(text));
