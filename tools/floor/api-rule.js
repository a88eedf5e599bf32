// Reports built-ins and DOM APIs that a browser of the floor lacks, unless the code checks for them.
// It goes by TypeScript's types, so it finds the members of any object, inherited ones included.
import ts from 'typescript';
import { findCssFeatures } from './css-features.js';
import { bcd, describeBrowsers, lacking, OPTIONAL } from './data.js';

const { api, css, javascript } = bcd;

const TAKES_EVENT = /^(addEventListener|listen)$/;
const TAKES_SELECTOR = /^(matches|closest|querySelector|querySelectorAll)$/;
const TAKES_STYLES = /\b(Keyframe|Styles)\b/;
const EVENT_TARGETS = [api.Element, api.HTMLElement, api.Document, api.Window];

const own = (entry, name) => (entry && Object.hasOwn(entry, name) ? entry[name] : undefined);
const missingIn = (feature) => (OPTIONAL.has(feature) ? [] : lacking(feature));
const toKebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The data's entry for a member of the interface that TypeScript calls `owner`. */
function findMember(owner, name) {
  if (owner.startsWith('CSSStyle') && own(css.properties, toKebabCase(name)))
    return css.properties[toKebabCase(name)];
  // The data lists the members of every style object under a name that is newer than they are.
  if (owner === 'CSSStyleProperties') return undefined;
  const plain = owner.replace(/^Readonly|(Constructor|Object)$(?<!^Object)/g, '');
  const entry = own(api, plain) ?? own(javascript.builtins, plain);
  const inIntl = own(javascript.builtins.Intl, plain);
  return own(entry, name) ?? own(entry, `${name}_static`) ?? own(inIntl, name);
}

const findGlobal = (name) =>
  own(api.Window, name) ?? own(api, name) ?? own(javascript.builtins, name);

/** Whether the code goes on without the value: `a.b?.()`, `a.b ?? c`, `if (a.b)`, `typeof a`. */
function isProbed(node) {
  const { parent } = node;
  if (parent.operator === 'typeof') return true;
  // A missing global throws.
  if (node.type === 'Identifier') return false;
  if (/^(ChainExpression|TSAsExpression)$/.test(parent.type)) return isProbed(parent);
  if (parent.optional) return parent.callee === node || parent.object === node;
  return parent.test === node || (parent.type === 'LogicalExpression' && parent.left === node);
}

export const apiRule = {
  create(context) {
    const { sourceCode } = context;
    const services = sourceCode.parserServices;
    const { program } = services;
    const checker = program.getTypeChecker();

    const isPlatforms = (symbol) =>
      symbol?.declarations?.some((each) =>
        program.isSourceFileDefaultLibrary(each.getSourceFile()),
      );

    /** The names of a type and of all that it extends, the nearest first. */
    function namesOf(type) {
      if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
      const apparent = checker.getApparentType(type);
      if (apparent !== type && apparent.isUnionOrIntersection()) return namesOf(apparent);
      const { symbol } = apparent;
      // The statics of a DOM class are in the unnamed type of a variable.
      const name =
        symbol?.name === '__type' ? symbol.declarations[0].parent.name?.text : symbol?.name;
      const bases = (apparent.target ?? apparent).getBaseTypes() ?? [];
      const isKnown = name && (name === 'globalThis' || isPlatforms(symbol));
      return [isKnown ? name : [], bases.flatMap(namesOf)].flat();
    }

    function memberOf(object, name) {
      const type = services.getTypeAtLocation(object).getNonNullableType();
      const declarations = type.getProperty(name)?.declarations ?? [];
      if (declarations.some(({ parent }) => ts.isClassLike(parent))) return undefined;
      const owners = namesOf(type);
      const member = owners.map((owner) => findMember(owner, name)).find(Boolean);
      const isGlobal = owners.some((owner) => /^(Window|globalThis)$/.test(owner));
      return member ?? (isGlobal ? findGlobal(name) : undefined);
    }

    /** The strings that an expression can be, as far as its type says. */
    function stringsOf(node) {
      const type = services.getTypeAtLocation(node);
      const parts = type.isUnion() ? type.types : [type];
      return parts.filter((part) => part.isStringLiteral()).map(({ value }) => value);
    }

    /** Whether the node runs only after a test that names the feature, as in `'name' in object`. */
    function isBehindTest(node, name) {
      const path = [...sourceCode.getAncestors(node), node];
      return path.some((each, depth) => {
        const test = each.operator === '&&' ? each.left : each.test;
        const branch = each.operator === '&&' ? each.right : each.consequent;
        if (!test || branch !== path[depth + 1]) return false;
        return RegExp(`['"]${name}['"] in |\\.${name}(?![\\w(])|typeof ${name}\\b`).test(
          sourceCode.getText(test),
        );
      });
    }

    function report(node, label, browsers) {
      if (!browsers.length) return;
      const advice = 'Check for it first, or disable this rule here and say what is lost.';
      context.report({
        node,
        message: `${label} is missing in ${describeBrowsers(browsers)}. ${advice}`,
      });
    }

    function check(node, name, feature, place = node) {
      if (!isProbed(node) && !isBehindTest(node, name)) report(place, name, missingIn(feature));
    }

    function checkArguments({ callee, arguments: args }) {
      const name = (callee.property ?? callee).name ?? '';
      const method = callee.object ? memberOf(callee.object, name) : own(findGlobal(name), name);
      for (const option of args.flatMap((each) => each.properties ?? [])) {
        const key = option.key?.name;
        report(option, `The option ${key}`, missingIn(own(method, `options_${key}_parameter`)));
      }
      if (TAKES_EVENT.test(name) && args[0]) {
        for (const type of stringsOf(args[0])) {
          const event = EVENT_TARGETS.map((each) => own(each, `${type}_event`)).find(Boolean);
          report(args[0], `The event ${type}`, missingIn(event));
        }
      }
      if (TAKES_SELECTOR.test(name) && args.length) {
        for (const { label, browsers } of stringsOf(args.at(-1)).flatMap(findCssFeatures))
          report(args.at(-1), label, browsers);
      }
    }

    return {
      MemberExpression(node) {
        const { object, property, computed } = node;
        for (const name of computed ? stringsOf(property) : [property.name])
          check(node, name, memberOf(object, name), property);
      },
      'ObjectPattern > Property[computed=false][value.type!="AssignmentPattern"]'(node) {
        const { name } = node.key;
        if (name) report(node, name, missingIn(memberOf(node.parent, name)));
      },
      'ObjectExpression > Property[computed=false]'(node) {
        const type = services.getContextualType(node.parent);
        const isStyles = type && TAKES_STYLES.test(checker.typeToString(type));
        const { name } = node.key;
        if (isStyles && name) report(node, name, missingIn(own(css.properties, toKebabCase(name))));
      },
      'CallExpression, NewExpression': checkArguments,
      'Program:exit'() {
        const { globalScope } = sourceCode.scopeManager;
        const declared = globalScope.variables.flatMap(({ references }) => references);
        for (const { identifier, isValueReference } of [...declared, ...globalScope.through]) {
          if (isValueReference) check(identifier, identifier.name, findGlobal(identifier.name));
        }
      },
    };
  },
};
