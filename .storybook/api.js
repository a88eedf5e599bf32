// The API reference at the end of an element's page. Each entry has its name beside or above its
// description, so that a long signature or type cannot squeeze the text.
import { Heading, Markdown, Subheading } from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment } from 'react';
import './api.css';
import { findDeclaration, membersOf, propertiesOf, signatureOf, typeOf } from './manifest.js';

const code = (text) => h('code', null, text);

const prose = (text) => text && h(Markdown, { options: { forceBlock: true } }, text);

/** A row of labelled values, such as the type and the default. Empty values are left out. */
function facts(values) {
  const shown = Object.entries(values).filter(([, value]) => value);
  const fact = ([label, value]) => h('span', { key: label }, label, ' ', code(value));
  return shown.length > 0 && h('div', { className: 'api-facts' }, shown.map(fact));
}

const note = (text) => text && h('small', null, text);

const entry = (term, ...details) =>
  h('div', { className: 'api-entry' }, h('dt', null, ...term), h('dd', null, ...details));

const list = (entries, variant = '') => h('dl', { className: `api-list ${variant}` }, ...entries);

function kindOf({ property, attribute, readonly }) {
  if (!attribute) return readonly ? 'Read-only property' : 'Property';
  return property === attribute ? 'Attribute and property' : 'Attribute';
}

function propertyEntry(item) {
  const { property, attribute, description } = item;
  return entry(
    [code(attribute ?? property), note(kindOf(item))],
    prose(description),
    facts({
      Property: attribute && property !== attribute && property,
      Type: typeOf(item),
      Default: item.default,
    }),
  );
}

function memberEntry(member) {
  const rest = member.kind === 'method' ? signatureOf(member) : `: ${typeOf(member)}`;
  const term = h('code', null, member.name, h('span', { className: 'api-type' }, rest));
  return entry([term], prose(member.description));
}

function eventEntry(event) {
  const members = findDeclaration(event.type?.text)?.members ?? [];
  return entry(
    [code(event.name), note(typeOf(event))],
    prose(event.description),
    members.length > 0 && list(members.map(memberEntry), 'api-stacked api-fields'),
  );
}

const namedEntry = ({ name, description, default: initial }) =>
  entry([name ? code(name) : 'Default slot'], prose(description), facts({ Default: initial }));

const stateEntry = (state) => namedEntry({ ...state, name: `:state(${state.name})` });

function section(title, items, toEntry, variant) {
  if (!items?.length) return null;
  const entries = list(items.map(toEntry), variant);
  return h(Fragment, null, h(Subheading, null, title), h('div', { className: 'api' }, entries));
}

export function Api({ element }) {
  return h(
    Fragment,
    null,
    h(Heading, null, 'API'),
    section('Attributes and properties', propertiesOf(element), propertyEntry),
    section('Methods', membersOf(element, 'method'), memberEntry, 'api-stacked'),
    section('Events', element.events, eventEntry),
    section('Slots', element.slots, namedEntry),
    section('Parts', element.cssParts, namedEntry),
    section('CSS properties', element.cssProperties, namedEntry),
    section('States', element.cssStates, stateEntry),
  );
}
