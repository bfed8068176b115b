#pragma once

#include "planner/job-search.h"
