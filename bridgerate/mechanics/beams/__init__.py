"""Line beams: influence lines, moving loads and plastic mechanisms."""
