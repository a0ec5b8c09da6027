"""The pages of the app, and the routes that only they use."""

from fastapi import APIRouter

from keelrule.web.pages import arrangement, compliance, examples, fleet, reference, ship

router = APIRouter(include_in_schema=False)
for module in (ship, compliance, arrangement, fleet, reference, examples):
    router.include_router(module.router)
