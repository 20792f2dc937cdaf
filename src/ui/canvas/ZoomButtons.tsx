import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button';
import { ZOOM_STEP, type Camera } from './camera';

export function ZoomButtons({ camera }: { readonly camera: Camera }): ReactElement {
  return (
    <div className="zoom-buttons">
      <Button icon={ZoomOut} look="quiet" label="Zoom out" onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
      <Button icon={ZoomIn} look="quiet" label="Zoom in" onClick={() => camera.zoomBy(ZOOM_STEP)} />
      <Button icon={Scan} look="quiet" label="Fit to view" onClick={() => camera.fit()} />
    </div>
  );
}
