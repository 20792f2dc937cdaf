import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { ZOOM_STEP, type Camera } from './camera';

export function ViewMenu({
  camera,
  children,
}: {
  readonly camera: Camera;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <Menu title="View" icon={ZoomIn} className="view-menu">
      {children}
      <Button icon={ZoomIn} className="stays" onClick={() => camera.zoomBy(ZOOM_STEP)}>
        Zoom in
      </Button>
      <Button icon={ZoomOut} className="stays" onClick={() => camera.zoomBy(1 / ZOOM_STEP)}>
        Zoom out
      </Button>
      <Button icon={Scan} onClick={() => camera.fit()}>
        Fit to view
      </Button>
    </Menu>
  );
}
