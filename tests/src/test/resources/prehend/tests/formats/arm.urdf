<?xml version="1.0"?>
<!-- Every element that is read -->
<robot name="arm">
  <link name="base">
    <collision><origin xyz="0 0 0.05"/><geometry><box size="0.2 0.2 0.1"/></geometry></collision>
  </link>
  <link name="upper">
    <inertial>
      <origin xyz="0 0 0.2" rpy="0 0 0.5"/>
      <mass value="2"/>
      <inertia ixx="0.03" ixy="0" ixz="0" iyy="0.03" iyz="0" izz="0.002"/>
    </inertial>
    <collision><origin xyz="0 0 0.2"/><geometry><cylinder radius="0.04" length="0.3"/></geometry></collision>
  </link>
  <link name="hand">
    <collision><geometry><sphere radius="0.05"/></geometry></collision>
    <collision><geometry><mesh filename="part.obj" scale="0.01 0.01 0.01"/></geometry></collision>
  </link>
  <link name="left"><collision><geometry><capsule radius="0.01" length="0.04"/></geometry></collision></link>
  <link name="right"/>
  <link name="tool"/>
  <joint name="shoulder" type="revolute">
    <parent link="base"/><child link="upper"/>
    <origin xyz="0 0 0.1" rpy="0 0 1.5"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" velocity="1.5" effort="40"/>
  </joint>
  <joint name="wrist" type="continuous">
    <parent link="upper"/><child link="hand"/>
    <origin xyz="0 0 0.4" quat_xyzw="0 0 0 1"/><axis xyz="0 0 1"/>
  </joint>
  <joint name="finger" type="prismatic">
    <parent link="hand"/><child link="left"/>
    <origin xyz="0 0 0.08"/><axis xyz="1 0 0"/>
    <limit lower="0" upper="0.04" velocity="0.1" effort="20"/>
  </joint>
  <joint name="twin" type="prismatic">
    <parent link="hand"/><child link="right"/><axis xyz="1 0 0"/>
    <limit lower="-0.04" upper="0" velocity="0.1" effort="20"/>
    <mimic joint="finger" multiplier="-1" offset="0"/>
  </joint>
  <joint name="flange" type="fixed">
    <parent link="hand"/><child link="tool"/><origin xyz="0 0 0.125"/>
  </joint>
</robot>
