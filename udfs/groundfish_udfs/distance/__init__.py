"""Line-transect distance sampling (Buckland et al. 1993), and the measurements behind it."""
