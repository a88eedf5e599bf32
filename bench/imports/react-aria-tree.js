export { Button, Tree, TreeItem, TreeItemContent, useDragAndDrop } from 'react-aria-components';
