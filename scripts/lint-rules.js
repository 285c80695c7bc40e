/** Our own lint rule. Students read this source, so each statement does one thing. */

const isSwap = ({ left, right }, source) => {
  const textsOf = ({ elements }) => elements.map((element) => element && source.getText(element));
  return left.elements.length === 2 && textsOf(left).join() === textsOf(right).reverse().join();
};

const standsAlone = (node) =>
  node.parent.type === 'ExpressionStatement' || (node.parent.type === 'ForStatement' && node.parent.test !== node);

const oneAtATime = {
  meta: {
    type: 'suggestion',
    schema: [],
    messages: {
      several: 'Write one declaration or assignment for each name. Only a swap may have two.',
      inner: 'Make this assignment a statement of its own.',
      comma: 'Write a statement for each part, in place of the comma operator.',
    },
  },
  create: (context) => ({
    'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]'(node) {
      if (node.init.elements.some((element) => element?.type !== 'SpreadElement'))
        context.report({ node, messageId: 'several' });
    },
    AssignmentExpression(node) {
      if (!standsAlone(node)) context.report({ node, messageId: 'inner' });
      const isSeveral = node.left.type === 'ArrayPattern' && node.right.type === 'ArrayExpression';
      if (isSeveral && !isSwap(node, context.sourceCode)) context.report({ node, messageId: 'several' });
    },
    SequenceExpression: (node) => context.report({ node, messageId: 'comma' }),
  }),
};

export default { rules: { 'one-at-a-time': oneAtATime } };
