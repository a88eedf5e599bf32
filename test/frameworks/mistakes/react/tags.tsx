import 'cardstock-elements/types/jsx';

export const right = [
  <cs-textarea key="a" className="notes" max-rows="3" maxlength={9} single-line value="" />,
  <cs-sortable controlled oncs-drop={(event) => event.currentTarget.keys[event.to]} />,
  <cs-sortable indicator="line" />,
  <cs-tree max-depth="3" oncs-dragover={(event) => event.parentKey?.length} />,
];

export const mistaken = [
  <cs-textarea maxRow={3} />, // wrong: maxRow
  <cs-textarea max-rows="many" />, // wrong: many
  <cs-card variant="flat" />, // wrong: flat
  <cs-sortable oncs-drop={(event) => event.index} />, // wrong: index
  <cs-sortable indicator="bar" />, // wrong: bar
  <cs-tree max-depth="deep" />, // wrong: deep
  <cs-tree oncs-dragover={(event) => event.parentId} />, // wrong: parentId
];
