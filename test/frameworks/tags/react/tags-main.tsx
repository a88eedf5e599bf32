import { createRoot } from 'react-dom/client';
import { addAside } from '../lists';
import { Lists } from './Lists';

createRoot(addAside()).render(<Lists />);
