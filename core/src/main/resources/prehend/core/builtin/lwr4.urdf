<?xml version="1.0"?>
<!--
  KUKA LWR IV, upright at zero. Lengths and limits are those of the ROS package lwr_description.
  The masses are estimates, and the inertias those of the collision shapes.
  Link i has the z axis of DH frame i - 1 and the x axis of DH frame i.
-->
<robot name="lwr4">
  <link name="base">
    <inertial>
      <origin xyz="0 0 0.055"/><mass value="1.6"/>
      <inertia ixx="0.00386" ixy="0" ixz="0" iyy="0.00386" iyz="0" izz="0.0045"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.055"/><geometry><cylinder radius="0.075" length="0.11"/></geometry>
    </collision>
  </link>

  <joint name="arm_1" type="revolute">
    <parent link="base"/><child link="arm_1"/>
    <origin xyz="0 0 0.3105"/><axis xyz="0 0 1"/>
    <limit lower="-2.967" upper="2.967" velocity="1.92" effort="176"/>
  </joint>
  <link name="arm_1">
    <inertial>
      <origin xyz="0 0 -0.07"/><mass value="2.7"/>
      <inertia ixx="0.0132" ixy="0" ixz="0" iyy="0.0132" iyz="0" izz="0.00662"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.07"/><geometry><capsule radius="0.07" length="0.14"/></geometry>
    </collision>
  </link>

  <joint name="arm_2" type="revolute">
    <parent link="arm_1"/><child link="arm_2"/>
    <origin rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.094" upper="2.094" velocity="1.92" effort="176"/>
  </joint>
  <link name="arm_2">
    <inertial>
      <origin xyz="0 0.065 0"/><mass value="2.7"/>
      <inertia ixx="0.0123" ixy="0" ixz="0" iyy="0.00662" iyz="0" izz="0.0123"/>
    </inertial>
    <collision>
      <origin xyz="0 0.065 0" rpy="1.5707963267948966 0 0"/><geometry><capsule radius="0.07" length="0.13"/></geometry>
    </collision>
  </link>

  <joint name="arm_3" type="revolute">
    <parent link="arm_2"/><child link="arm_3"/>
    <origin xyz="0 0.4 0" rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.967" upper="2.967" velocity="2.23" effort="100"/>
  </joint>
  <link name="arm_3">
    <inertial>
      <origin xyz="0 0 -0.085"/><mass value="2.7"/>
      <inertia ixx="0.0163" ixy="0" ixz="0" iyy="0.0163" iyz="0" izz="0.00662"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.085"/><geometry><capsule radius="0.07" length="0.17"/></geometry>
    </collision>
  </link>

  <joint name="arm_4" type="revolute">
    <parent link="arm_3"/><child link="arm_4"/>
    <origin rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.094" upper="2.094" velocity="2.23" effort="100"/>
  </joint>
  <link name="arm_4">
    <inertial>
      <origin xyz="0 -0.065 0"/><mass value="2.7"/>
      <inertia ixx="0.0123" ixy="0" ixz="0" iyy="0.00662" iyz="0" izz="0.0123"/>
    </inertial>
    <collision>
      <origin xyz="0 -0.065 0" rpy="1.5707963267948966 0 0"/><geometry><capsule radius="0.07" length="0.13"/></geometry>
    </collision>
  </link>

  <joint name="arm_5" type="revolute">
    <parent link="arm_4"/><child link="arm_5"/>
    <origin xyz="0 -0.39 0" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.967" upper="2.967" velocity="3.56" effort="100"/>
  </joint>
  <link name="arm_5">
    <inertial>
      <origin xyz="0 0 -0.1"/><mass value="1.7"/>
      <inertia ixx="0.00618" ixy="0" ixz="0" iyy="0.00618" iyz="0" izz="0.00213"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.1"/><geometry><capsule radius="0.05" length="0.14"/></geometry>
    </collision>
  </link>

  <joint name="arm_6" type="revolute">
    <parent link="arm_5"/><child link="arm_6"/>
    <origin rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.094" upper="2.094" velocity="3.21" effort="38"/>
  </joint>
  <link name="arm_6">
    <inertial>
      <mass value="1.6"/>
      <inertia ixx="0.00314" ixy="0" ixz="0" iyy="0.00314" iyz="0" izz="0.00314"/>
    </inertial>
    <collision>
      <geometry><sphere radius="0.07"/></geometry>
    </collision>
  </link>

  <joint name="arm_7" type="revolute">
    <parent link="arm_6"/><child link="arm_7"/>
    <origin xyz="0 0.078 0" rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.967" upper="2.967" velocity="3.21" effort="38"/>
  </joint>
  <link name="arm_7">
    <inertial>
      <origin xyz="0 0 -0.015"/><mass value="0.3"/>
      <inertia ixx="0.000142" ixy="0" ixz="0" iyy="0.000142" iyz="0" izz="0.00024"/>
    </inertial>
  </link>

  <joint name="flange_mount" type="fixed">
    <parent link="arm_7"/><child link="flange"/>
  </joint>
  <link name="flange"/>
</robot>
