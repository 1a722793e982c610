"""A steel box as one of a bridge's superstructures, at no cost to the other types."""

from typing import Annotated, Any

from pydantic_core import CoreSchema, core_schema

from bridgerate.bridges.steel_box.model import SteelBox


class _Deferred:
    """Its validator takes as long to build as all the others', so it waits for the first box."""

    def __get_pydantic_core_schema__(self, _: Any, __: Any) -> CoreSchema:
        tag = core_schema.typed_dict_field(core_schema.literal_schema(["steel_box"]))
        return core_schema.no_info_wrap_validator_function(
            lambda keys, _: SteelBox.model_validate(keys),
            core_schema.typed_dict_schema({"type": tag}),
            serialization=core_schema.plain_serializer_function_ser_schema(lambda it: it),
        )

    def __get_pydantic_json_schema__(self, _: CoreSchema, handler: Any) -> Any:
        SteelBox.model_rebuild()
        return handler(SteelBox.__pydantic_core_schema__)


DeferredBox = Annotated[SteelBox, _Deferred()]
