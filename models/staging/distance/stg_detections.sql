{{ with_defaults('detections') }}
