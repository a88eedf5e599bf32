export { Button, GridList, GridListItem, useDragAndDrop } from 'react-aria-components';
