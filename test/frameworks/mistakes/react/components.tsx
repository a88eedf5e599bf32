import { Card, Checkbox, Editable, Sortable, Textarea, Tree, type CsTextarea } from 'cardstock-elements/react';
import { createRef } from 'react';

const keys = ['a'] as const;
declare const tasks: readonly { id: number; title: string }[];

export const right = [
  <Textarea ref={createRef<CsTextarea>()} className="notes" form="order" inputMode="text" autoFocus />,
  <Textarea rows={undefined} onCsFadeEnd={(event) => event.faded && event.currentTarget.value} />,
  <Sortable selectedKeys={keys} canDrop={(drag) => drag.keys.length > 0} />,
  <Editable onCsCommit={(event) => event.waitUntil(fetch(event.value))} />,
  <Sortable indicator="line" onCsDragOver={(event) => event.to === 0 && event.preventDefault()} />,
  <Tree maxDepth={3} onCsDragOver={(event) => event.parentKey?.length} />,
  <Sortable data={tasks} itemKey="title" onDataChange={(next) => next[0]?.title} copyItem={(task) => ({ ...task, id: task.id + 1 })} />,
  <Tree data={tasks} onDataChange={(next) => next[0]?.title} fromFile={({ name }) => ({ id: 0, title: name })} />,
];

export const mistaken = [
  <Sortable data={tasks} onDataChange={(next) => next[0]?.titel} />, // wrong: titel
  <Sortable data={tasks} itemKey="uuid" />, // wrong: uuid
  <Tree data={tasks} copyItem={(task) => ({ id: task.id })} />, // wrong: title
  <Tree data={tasks} fromFile={() => ({ id: 0 })} />, // wrong: title
  <Textarea maxRow={3} />, // wrong: maxRow
  <Textarea maxRows="many" />, // wrong: number
  <Textarea textLength={3} />, // wrong: textLength
  <Card variant="flat" />, // wrong: flat
  <Card onCsDrop={() => {}} />, // wrong: onCsDrop
  <Sortable onCsDrop={(event) => event.index} />, // wrong: index
  <Checkbox onChange={(event) => event.target.ticked} />, // wrong: ticked
  <Sortable indicator="bar" />, // wrong: bar
  <Tree maxDepth="deep" />, // wrong: number
  <Tree onCsDragOver={(event) => event.parentId} />, // wrong: parentId
];
