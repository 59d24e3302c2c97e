using TmLed;
using TmLed.Preview;
using TmLed.Testing;

// Runs App in a browser, on the real driver and a model of the chip. If App reads a sensor, hand it a made-up one here.
var panel = new TestPanel(Panel.Wiring);
var service = new SERVICE_CLASS(panel.Display);
_ = new App(panel.Display, service);
BrowserPreview.Run(panel, service);
