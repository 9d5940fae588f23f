#pragma once

#include "core/simulator/simulator.h"

/// The site that Fasor shows to someone who has no meter at hand.
namespace fasor::demo {

/// Serves its meters, behind CTs that fit their loads, and returns the site.
Result<Site> serve(Simulator &simulator);

/// The same with a fault of each kind that the checklist shows, each at another meter.
Result<Site> serveWithFaults(Simulator &simulator);

} // namespace fasor::demo
